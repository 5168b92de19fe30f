package obbo.internal.cli;

import static obbo.internal.cli.Cli.obbo;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grids made from flags, and flags that override a grid file. */
class CompareCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gr17 | none cw ccw cw-ccw ccw-cw random-turn random
            myciel3 | none greedy exact random
            sphere-2 | none opposite quasi-opposite quasi-reflected random
            gr17 sphere-2 | none random
            myciel3 --algorithm ea,sa | ea ea+greedy ea+exact ea+random sa
            gr17 --opposition none,cw --set degree=0.5,1 | none cw:degree=0.5 cw:degree=1
            sphere-2 --opposition opposite --controls | none opposite opposite:matched
            """)
    void comparesTheOppositionsMadeForTheProblem(String arguments, String names) {
        List<Object> words = new ArrayList<>(List.of("compare", "--runs", 1, "--generations", 1, "--out", folder));
        words.addAll(List.of(arguments.split(" ")));
        assertThat(obbo(words.toArray()).ok().out()).contains(names.split(" "));
        assertThat(Cli.rows(folder.resolve("summary.csv")).stream()
                        .map(row -> row.get("variant"))
                        .distinct())
                .containsExactly(names.split(" "));
    }

    @Test
    void flagsReplaceTheGridsRunsSeedAndWholeBudget() {
        Path flagged = Cli.write(folder.resolve("a/g.yaml"), "instances: [gr17]\nbudget: {generations: 1}\nruns: 9");
        Path stated = Cli.write(
                folder.resolve("b/g.yaml"), "instances: [gr17]\nbudget: {evaluations: 777}\nruns: 2\nseed: 5");
        obbo("run", flagged, "--runs", 2, "--seed", 5, "--evaluations", "7.77e2", "--out", folder.resolve("a/out"))
                .ok();
        obbo("run", stated, "--out", folder.resolve("b/out")).ok();
        assertThat(Cli.rows(folder.resolve("a/out/runs.csv")))
                .extracting(row -> row.get("evaluations"))
                .containsExactly("777", "777");
        assertThat(Cli.deterministicFiles(folder.resolve("a/out")))
                .isEqualTo(Cli.deterministicFiles(folder.resolve("b/out")));
    }

    @Test
    void theResolvedGridRunsAgainToTheSameBytes() {
        // The catalog spells this name DSJC125.1, and the name enters the seeds.
        Cli.write(folder.resolve("data/deep/dsjc125_1.col"), "p edge 4 3\ne 1 2\ne 2 3\ne 3 4\n");
        Cli.write(folder.resolve("towns [1].csv"), "name;x;y\nA;0;0\nB;3,5;0\nC;3;4\nD;9;1\nE;5;5\n");
        Path grid = Cli.write(folder.resolve("g.yaml"), """
                runs: 2
                budget: {generations: 3}
                instances: [DSJC125.1, {file: 'towns [1].csv', label: 'no', best-known: 20.5}, gr17]
                variants: [{opposition: [none, greedy], degree: [0.5, 1]}, {label: '=1+1', algorithm: sa}]
                """);
        Path first = folder.resolve("first");
        obbo("run", grid, "--instances", folder.resolve("data"), "--out", first).ok();
        obbo("run", first.resolve("experiment.yaml"), "--out", folder.resolve("second"))
                .ok();
        Map<String, String> again = Cli.deterministicFiles(folder.resolve("second"));
        assertThat(again).isEqualTo(Cli.deterministicFiles(first));
    }

    @Test
    void aDryRunCountsTheRunsAndWritesNothing() {
        Path out = folder.resolve("out");
        assertThat(obbo("compare", "myciel3", "myciel4", "--runs", 3, "--dry-run", "--out", out)
                        .ok()
                        .out())
                .contains("2 instances x 4 variants x 3 runs = 24 runs");
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 5, --runs 6 at the very least",
        "1, 6, ''",
        "2, 2, --runs 3 at the very least",
        "6, 1, no intervals",
        "6, 2, no single instance can show",
        "6, 10, ''"
    })
    void tooFewRunsAreWarnedOfBeforehand(int instances, int runs, String warning) {
        List<Object> words = new ArrayList<>(
                List.of("compare", "--opposition", "none,cw", "--runs", runs, "--generations", 1, "--out", folder));
        IntStream.range(0, instances).forEach(i -> words.add("uniform-" + (9 + i)));
        for (String mode : List.of("--dry-run", "--fresh")) {
            String err = obbo(Stream.concat(words.stream(), Stream.of(mode)).toArray())
                    .ok()
                    .err();
            assertThat(err).contains(warning);
            assertThat(err.contains("note:")).isEqualTo(!warning.isEmpty());
        }
    }

    @Test
    void theMarginIsAFlagToo() {
        for (String margin : List.of("0.001", "0.5")) {
            obbo("compare", "st70", "--opposition", "cw,ccw", "--generations", 5, "--margin", margin, "--out", folder)
                    .ok();
            assertThat(Cli.rows(folder.resolve("verdicts.csv")).getFirst())
                    .containsEntry("verdict", margin.equals("0.5") ? "same" : "unclear");
        }
    }

    @Test
    void missingInstancesAreAllNamedOrElseSkippedAndReported() {
        Path grid = Cli.write(folder.resolve("g.yaml"), "instances: [gone1, gr17, gone2.tsp]\nruns: 1");
        Path out = folder.resolve("out");
        assertThat(obbo("run", grid, "--out", out).refusal()).contains("gone1", "gone2.tsp", "--instances DIR");
        assertThat(out).doesNotExist();
        assertThat(obbo("run", grid, "--skip-missing", "--out", out).ok().err()).contains("skipping gone1");
        assertThat(Cli.rows(out.resolve("runs.csv"))).hasSize(1);
        for (String report : List.of("summary.md", "report.html")) {
            assertThat(Cli.read(out.resolve(report))).contains("gone1", "gone2.tsp");
        }
    }

    @Test
    void mistakesInFlagsAreReportedTogether() {
        assertThat(obbo("compare", "gr17", "--runs", 0, "--target", 5, "--set", "populaton=9", "--read", "distanse=x")
                        .refusal())
                .contains("4 mistakes", "--runs: runs is '0'", "--target: ", "'population'?", "'distance'?");
    }
}
