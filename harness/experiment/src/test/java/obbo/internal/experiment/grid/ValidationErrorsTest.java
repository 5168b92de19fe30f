package obbo.internal.experiment.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationErrorsTest extends Grids {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            budget: {generations: 2.5} | 2: generations is '2.5', but must be a whole number from 0 to
            budget: {evaluations: 200.000} | 2: evaluations is '200.000' | no thousands separator
            budget: {evaluations: 200,000} | 2: the comma before '000' | no thousands separator
            budget: {target: 5} | 2: a target may never be reached; add generations
            budget: 500 | 2: budget must name its limits
            budget: {generation: 5} | 2: a budget has no key 'generation'; did you mean 'generations'?
            generations: 5 | 2: a grid has no key 'generations'; write 'budget:
            runs: 20 / seed: 1 / runs: 2 | 4: 'runs' is given twice, in lines 2 and 4
            runs: | 2: runs has no value
            runs: [1, 2] | 2: runs takes a single value
            runs: .inf | 2: runs is '.inf'
            oposition: cw | 2: a grid has no key 'oposition'; did you mean 'opposition'
            budgets: &b {generations: 5} | 2: a grid has no key 'budgets'; did you mean 'budget'?
            variants: / - oposition: cw | 3: bbo has no setting 'oposition'; did you mean 'opposition'?
            variants: / - opposition: cw /   jumping-rate: 30 | 4: jumping-rate is '30', but must be a number from 0 to 1
            variants: / - opposition: cw /   jumping-rate: 0,3 | 4: jumping-rate is '0,3' | decimal point
            variants: / - elites: 60 | 3: elites is '60', but must be a whole number from 0 to the population, 50
            variants: / - opposition: none, cw | 3: opposition is 'none, cw' | write a list as [none, cw]
            variants: / - opposition: [] | 3: opposition is an empty list
            variants: / - {algorithm: sa, population: 9} | 3: sa has no setting 'population'
            variants: / - {algorithm: ea, mutation: 0.1} | 3: ea has no setting 'mutation'
            variants: / - {algorithm: sa, opposition: cw} | 3: sa has no population | 'cw'
            variants: / - {opposition: quasi-opposite} | 3: the opposition 'quasi-opposite' does not fit burma14 | cw
            variants: / - {algorithm: de} | 3: the algorithm 'de' does not fit burma14
            variants: / - {local-search: tabu} | 3: the local-search 'tabu' does not fit burma14
            variants: / - {opposition: greedy, reflection-point: 0.2} | 3: the opposition greedy has no setting
            variants: / - {runs: 3} | 3: runs is the same for all variants
            variants: / - {name: big} | 3: a variant has no setting 'name'; did you mean 'label'?
            variants: [cw] | 2: a variant is a mapping
            variants: / - {label: a} / - {label: a, population: 9} | 4: two variants are named 'a'
            variants: {opposition: [none, cw]} / baseline: cww | 3: the baseline 'cww' is not a variant; did you mean 'cw'?
            variants: &v {<<: *v} | 2: this merges itself
            variants: {<<: 3} | 2: << must be given a mapping
            variants: *nowhere | 2: this is not valid YAML | define an anchor
            name: *.tsp | 2: this is not valid YAML | Put a glob in quotes
            name: "C:\\data" | 2: this is not valid YAML | single quotes
            --- / instances: [st70] | 3: a second grid starts
            """)
    void namesTheLineTheValueAndTheFix(ArgumentsAccessor row) {
        String message = refusal(ONE + row.getString(0));
        assertThat(message).startsWith("grid.yaml:" + row.getString(1)).contains(row.getString(row.size() - 1));
    }

    @Test
    void reportsAllMistakesTogetherInTheOrderOfTheirLines() {
        List<String> lines = refusal("""
                runs: 0
                instances:
                  - burma14
                  - berlin25
                  - name: att48
                    distance: euclidian
                    best-known: lots
                variants:
                  - algorithm: bob
                    population: -1
                  - {opposition: greedy, reflection-point: 0.2}
                  - {label: big, population: 70}
                  - {label: big, population: 80}
                baseline: bigg
                """).lines().toList();
        List<String> expected = List.of(
                "9 mistakes, so nothing was run:",
                "  grid.yaml:1: runs is '0'.*",
                "  grid.yaml:4: .*'berlin25'; did you mean 'berlin52'.*",
                "  grid.yaml:6: distance is 'euclidian'.*did you mean 'euclidean'.*",
                "  grid.yaml:7: best-known is 'lots'.*",
                "  grid.yaml:9: algorithm is 'bob'.*did you mean 'bbo'.*",
                "  grid.yaml:10: population is '-1'.*",
                "  grid.yaml:11: .*'reflection-point'",
                "  grid.yaml:13: two variants are named 'big'.*",
                "  grid.yaml:14: the baseline 'bigg'.*did you mean 'big'.*");
        assertThat(lines)
                .zipSatisfy(expected, (line, pattern) -> assertThat(line).matches(pattern));
    }

    @Test
    void aMistakeInAVariantDoesNotMakeItsBaselineWrong() {
        assertThat(refusal(ONE + "variants: {opposition: [none, cww]} / baseline: cw"))
                .startsWith("grid.yaml:2: opposition is 'cww'")
                .doesNotContain("baseline");
    }

    @Test
    void variantsAreCheckedEvenWithEveryInstanceMissing() {
        assertThat(refusal("instances: [anna] / variants: {algorithm: de, population: 2}"))
                .contains("2 mistakes", "grid.yaml:1: anna", "grid.yaml:2: population is '2'");
    }

    @Test
    void anOppositionMustFitEveryInstance() {
        assertThat(refusal("instances: [burma14, sphere-2] / variants: {opposition: cw}"))
                .contains("'cw' does not fit sphere-2", "quasi-reflected");
    }

    @Test
    void warnsOfASettingWithNoEffect() {
        plan(ONE + "variants: / - jumping-rate: 0.1 /   elites: 5");
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains(":3: jumping-rate has no effect"),
                        second -> assertThat(second).contains(":4: elites has no effect"));
    }

    @Test
    void refusesWhatIsNoGrid() {
        assertThat(refusal("")).contains("is not a grid");
        assertThat(refusal("- burma14")).contains("is not a grid");
        assertThat(refusal("runs: 3")).contains("there are no instances");
        assertThat(refusal("instances: / \t- burma14")).contains("grid.yaml:2", "Indent with spaces");
    }

    @Test
    void refusesWhatIsPastTheLimits() {
        assertThat(refusal(ONE + "x-a: " + "[".repeat(100_000))).contains("may nest 32 deep");
        assertThat(refusal(ONE + "x-a: &a 1 / x-b: [" + "*a, ".repeat(10_001) + "]"))
                .contains("10000 aliases");
        assertThat(refusal(ONE + "#".repeat(8 << 20))).contains("limit of 8 MiB");
        assertThat(refusal("instances: [" + "st70,".repeat(100_001) + "]")).contains("100000 items at most");
        assertThat(refusal("instances: [burma14, st70] / runs: 1e6 / variants: {opposition: [none, cw]}"))
                .contains("2,000,000 runs in all");
        String hundred = IntStream.range(2, 102).mapToObj(Integer::toString).collect(Collectors.joining(",", "[", "]"));
        assertThat(refusal(ONE + "variants: {population: &n " + hundred + ", a: *n, b: *n, c: *n, d: *n}"))
                .contains("10,000,000,000 variants");
    }

    @Test
    void aliasesThatMultiplyAreNeverExpanded() {
        StringBuilder grid = new StringBuilder(ONE + "x-0: &a0 {population: 9}");
        for (int level = 1; level <= 25; level++) {
            grid.append(" / x-%d: &a%d {<<: [%s]}".formatted(level, level, ("*a" + (level - 1) + ", ").repeat(9)));
        }
        assertThat(plan(grid + " / variants: *a25").variants().getFirst().settings())
                .containsEntry("population", "9");
    }

    @Test
    void refusesAPopulationThatTheHeapCannotHold() {
        assertThat(refusal("instances: [uniform-500000] / variants: {population: 1e6}"))
                .startsWith("grid.yaml:2: a population of 1000000 on uniform-500000 needs a heap of")
                .contains("raise the heap with java -Xmx");
    }
}
