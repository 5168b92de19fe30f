package obbo.internal.search.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.run.Budget;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.run.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How close the algorithms come to published optima, at budgets in evaluations. */
class SolutionQualityTest {
    private static Outcome towardOptimum(Instance instance, Map<String, String> settings, long evaluations, long seed) {
        Budget budget = new Budget(null, evaluations, null, instance.bestKnown().value());
        return Runner.run(ConfigurationResolver.resolve(Trials.METHODS, instance, settings), budget, seed);
    }

    private static Outcome solve(Instance instance, long evaluations) {
        return towardOptimum(instance, DefaultSolvers.settingsFor(instance.problem()), evaluations, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "kroA100, algorithm=inver-over population=100, 2000000, 0.2",
        "lin105, algorithm=inver-over population=100, 2000000, 0.2",
        "kroA100, algorithm=sa, 1000000, 4",
        "berlin52, algorithm=ea, 200000, 15",
        "berlin52, algorithm=ga, 200000, 15",
        "kroA200, algorithm=ga population=20 local-search=2-opt, 1000000, 1",
        "kroA200, algorithm=ga population=20 local-search=or-opt, 1000000, 1",
        "kro124p, algorithm=ga population=20 local-search=lk, 1000000, 1",
    })
    void theMeanGapOfFiveSeedsIsSmall(String name, String settings, long evaluations, double percent) {
        Instance instance = Trials.named(name);
        double mean = LongStream.rangeClosed(1, 5)
                .mapToDouble(seed -> towardOptimum(instance, Trials.settings(settings), evaluations, seed)
                        .best())
                .average()
                .orElseThrow();
        assertThat(mean).isLessThan(instance.bestKnown().value() * (1 + percent / 100));
    }

    @ParameterizedTest
    @CsvSource({"att532, 0.5", "p654, 0.5", "gr431, 0.5", "si175, 0.5", "brg180, 0.5", "ftv170, 1", "fnl4461, 1"})
    void chainedLkComesCloseOnEveryKindOfDistance(String name, double percent) {
        Instance instance = Trials.named(name);
        assertThat(solve(instance, 8_000_000).best())
                .isLessThan(instance.bestKnown().value() * (1 + percent / 100));
    }

    @ParameterizedTest
    @ValueSource(strings = {"berlin52", "br17", "queen8_8", "queen10_10", "myciel5"})
    void theStrongestMethodStopsAtTheOptimum(String name) {
        assertThat(solve(Trials.named(name), 300_000_000).stop()).isEqualTo(StopReason.TARGET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sphere-30", "rastrigin-10", "rosenbrock-10"})
    void theStrongestMethodOnVectorsHitsTheOptimumToTheLastDigit(String name) {
        assertThat(solve(Trials.named(name), 2_000_000).best()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"le450_5a", "DSJC125.1", "DSJC125.5", "DSJR500.1", "r250.5", "school1", "miles750"})
    void dimacsGraphsGetTheirChromaticNumber(String name) {
        String folder = System.getenv("OBBO_INSTANCES");
        assumeTrue(folder != null, "OBBO_INSTANCES names no folder of DIMACS graphs");
        Catalog catalog = new Catalog(List.of(Path.of(folder)), List.of());
        assertThat(solve(catalog.load(catalog.find(name).orElseThrow()), 1_000_000_000)
                        .stop())
                .isEqualTo(StopReason.TARGET);
    }

    @Test
    void aSolverThatHasProofReturns() {
        Outcome clique = Trials.run(Trials.named("queen5_5"), "algorithm=hybrid-col", 1_000_000, 1);
        assertThat(clique.best()).isEqualTo(5);
        assertThat(clique.stop()).isEqualTo(StopReason.FINISHED);
        Outcome all = Trials.run(Trials.asymmetric(6), "algorithm=chained-lk", 1_000_000, 1);
        assertThat(all.evaluations()).isEqualTo(120);
        assertThat(all.stop()).isEqualTo(StopReason.FINISHED);
    }
}
