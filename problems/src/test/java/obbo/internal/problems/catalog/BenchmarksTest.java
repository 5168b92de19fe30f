package obbo.internal.problems.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import obbo.api.problem.Problem;
import obbo.api.problem.ProblemSource;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.bbob.BbobProblem;
import obbo.internal.problems.catalog.CatalogEntry.Availability;
import obbo.internal.problems.continuous.ShiftedFunction;
import obbo.internal.problems.instance.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The benchmark problems and suites, as far as they need no data files. */
class BenchmarksTest extends Samples {
    @ParameterizedTest
    @ValueSource(strings = {"bbob-d2", "bbob-i7-d20", "bbob-i200000-d70", "classic-d30", "classic-d1000"})
    void theOptimumHasTheBestKnownValueAndNothingIsLower(String suite) {
        SplittableRandom random = new SplittableRandom(1);
        for (String name : catalog().expand(suite)) {
            Instance instance = named(name);
            VectorProblem problem = (VectorProblem) instance.problem();
            double[] optimum =
                    problem instanceof BbobProblem bbob ? bbob.optimum() : ((ShiftedFunction) problem).optimum();
            double best = instance.bestKnown().value();
            assertThat(instance.bestKnown().proven()).isTrue();
            assertThat(problem.cost(optimum)).as(name).isCloseTo(best, within(1e-10));
            ToDoubleFunction<double[]> evaluator = problem.evaluator();
            for (double scale = 1000; scale > 1e-17; scale /= 2) {
                double reach = scale;
                double[] point = Arrays.stream(optimum)
                        .map(x -> Math.clamp(x + random.nextDouble(-reach, reach), problem.lower(0), problem.upper(0)))
                        .toArray();
                assertThat(evaluator.applyAsDouble(point))
                        .as(name)
                        .isFinite()
                        .isGreaterThanOrEqualTo(best)
                        .isEqualTo(problem.cost(point));
            }
        }
    }

    @Test
    void aProductThatOverflowsOnlyOnTheWayIsExact() {
        double[] point = new double[1000];
        Arrays.setAll(point, i -> i < 500 ? 8 : 0.125);
        assertThat(((VectorProblem)
                                named("schwefel-2.22-1000", "shift", "false").problem())
                        .cost(point))
                .isEqualTo(500 * 8.125 + 1);
    }

    @Test
    void schwefel226IsNeverShifted() {
        assertThat(named("schwefel-2.26-30", "shift", "false").sha256())
                .isEqualTo(named("schwefel-2.26-30").sha256());
        refused(() -> named("schwefel-2.26-30", "shift", "true"), "'shift: true' does not apply");
    }

    @ParameterizedTest
    @CsvSource({"BBOB_f010_i01_d20,bbob-f10-i1-d20", "Schwefel-2_21-5,schwefel-2.21-5", "penalized-2-30,penalized-2-30"
    })
    void findsANameInAnySpelling(String typed, String name) {
        assertThat(named(typed).ref().name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "bbob-d20,24,bbob-f1-i1-d20,bbob-f24-i1-d20",
        "bbob-i3-d5,24,bbob-f1-i3-d5,bbob-f24-i3-d5",
        "CEC2017-D30,29,cec2017-f1-d30,cec2017-f30-d30",
        "cec2022-d10,12,cec2022-f1-d10,cec2022-f12-d10",
        "cec2022-d2,9,cec2022-f1-d2,cec2022-f12-d2",
        "classic-d30,15,sphere-30,penalized-2-30",
        "taillard-20x5,10,ta001,ta010",
        "taillard-500x20,10,ta111,ta120",
        "berlin52,1,berlin52,berlin52",
        "nothing,1,nothing,nothing"
    })
    void expandsASuite(String suite, int count, String first, String last) {
        assertThat(catalog().expand(suite))
                .hasSize(count)
                .doesNotHaveDuplicates()
                .startsWith(first)
                .endsWith(last)
                .doesNotContain("cec2017-f2-d30");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bbob-f25-i1-d20 | f1 to f24
            bbob-f1-i0-d20 | i1 to i200000
            bbob-f1-i1-d1 | too few dimensions
            bbob-f1-i1-d99999999999 | limit of 1000
            cec2017-f31-d30 | f1 to f30
            cec2017-f4294967297-d30 | f1 to f30
            cec2017-f11-d2 | only in 10, 30, 50 or 100 dimensions
            cec2022-f1-d30 | only in 2, 10 or 20 dimensions
            penalized-1-0 | too few dimensions
            bbob-d1 | too few dimensions
            classic-d0 | too few dimensions
            cec2017-d40 | only in 2, 10, 20, 30, 50 or 100 dimensions
            taillard-20x7 | 20x5, 20x10, 20x20, 50x5
            """)
    void refusesANumberOutOfRange(String name, String words) {
        refused(() -> catalog().expand(name).forEach(this::named), name + ":", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bob-f10-i1-d20 | did you mean 'bbob-f10-i1-d20'
            clasic-d30 | did you mean 'classic-d30'
            penalised-1-30 | did you mean 'penalized-1-30'
            tailard-20x5 | did you mean 'taillard-20x5'
            bbob-f10-d20 | bbob-fF-iI-dD or bbob-dD
            cec2014-f1-d10 | cec2017-fF-dD or cec2022-fF-dD
            schwefel-30 | schwefel-2.21-N or schwefel-2.22-N
            cec2022-f3-d10 | obbo instances fetch cec2022
            """)
    void saysWhatAMissingNameShouldBe(String name, String words) {
        assertThat(catalog().find(name)).isEmpty();
        assertThat(catalog().whyMissing(name)).contains(words, "--instances");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bbob-f1-i1-d2", "cec2017-f1-d10", "schwefel-2.21-2", "bbob-d2", "taillard-20x5"})
    void aFileOrAPluginKeepsItsName(String name) {
        Path file = write("mine/" + name + ".tsp", TRIANGLE);
        Catalog withFile = catalog(file.getParent());
        assertThat(withFile.find(name).orElseThrow().file()).isEqualTo(file);
        assertThat(withFile.expand(name)).containsExactly(name);

        Problem<?> own = new CatalogTest.Weighted(4, 1);
        ProblemSource source = new ProblemSource() {
            @Override
            public Optional<Problem<?>> named(String asked) {
                return asked.equals(name) ? Optional.of(own) : Optional.empty();
            }
        };
        Catalog withPlugin = new Catalog(List.of(), List.of(source), folder.resolve(".cache"));
        assertThat(withPlugin.load(withPlugin.find(name).orElseThrow()).problem())
                .isSameAs(own);
        assertThat(withPlugin.expand(name)).containsExactly(name);
    }

    @Test
    void listsEachSeriesAndSuiteInOneRow() {
        assertThat(catalog().entries())
                .filteredOn(entry -> entry.name().matches("(bbob|cec2017).*"))
                .extracting(CatalogEntry::availability)
                .containsExactly(
                        Availability.BUILT_IN,
                        Availability.SUITE,
                        Availability.SUITE,
                        Availability.TO_FETCH,
                        Availability.SUITE);
    }
}
