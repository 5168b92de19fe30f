package obbo.internal.search.runner;

import static obbo.internal.search.runner.Trials.METHODS;
import static obbo.internal.search.runner.Trials.evaluations;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.api.search.Algorithm;
import obbo.api.search.PopulationAlgorithm;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.algorithm.ProgramAlgorithm;
import obbo.internal.search.run.Budget;
import obbo.internal.search.run.Evaluation;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.run.StopReason;
import obbo.internal.search.run.Watcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What holds for every algorithm, with every opposition and local search that fits. Each run also checks that its best
 * solution is valid and costs what the search said.
 */
class AlgorithmContractTest {
    private record Case(Instance instance, String settings) {
        Configuration<?> configuration() {
            return Trials.configuration(instance, settings);
        }

        @Override
        public String toString() {
            return instance.ref().name() + " of size " + instance.problem().size() + ": " + settings;
        }
    }

    /** A user's problem, with nothing but a size and a cost that is not whole. */
    private record Weighted(int size) implements PermutationProblem {
        @Override
        public double cost(int[] order) {
            double sum = 0;
            for (int i = 0; i < size; i++) {
                sum += Math.sqrt(i * order[i] + 0.5);
            }
            return sum;
        }

        Instance instance() {
            return Instance.bare("weighted", this);
        }
    }

    private static final List<Instance> USUAL = List.of(
            Trials.named("uniform-30"),
            Trials.named("ulysses22"),
            Trials.named("gr24"),
            Trials.named("ftv33"),
            Trials.named("queen6_6"),
            Trials.named("ta001"),
            Trials.assignment(12, false),
            Trials.named("rastrigin-5"),
            new Weighted(12).instance());

    private static List<Case> cases(List<Instance> instances) {
        List<Case> cases = new ArrayList<>();
        for (Instance instance : instances) {
            variants(instance.problem()).forEach(settings -> cases.add(new Case(instance, settings)));
        }
        return cases;
    }

    private static <S> List<String> variants(Problem<S> problem) {
        List<String> variants = new ArrayList<>();
        List<String> oppositions = new ArrayList<>(List.of("none"));
        oppositions.addAll(MethodRegistry.names(METHODS.oppositionsFor(problem)));
        for (Algorithm<S> algorithm : METHODS.algorithmsFor(problem).toList()) {
            if (algorithm instanceof ProgramAlgorithm) {
                continue; // It needs a process, and has tests of its own.
            }
            String named = "algorithm=" + algorithm.name();
            if (!(algorithm instanceof PopulationAlgorithm)) {
                variants.add(named);
                if (MethodRegistry.hasPopulation(algorithm) && problem instanceof VectorProblem) {
                    oppositions.forEach(opposition -> variants.add(
                            named + " population=" + (named.endsWith("abc") ? 12 : 6) + " opposition=" + opposition));
                } else if (MethodRegistry.hasPopulation(algorithm)) {
                    variants.add(named + " population=3 opposition=toward-best opposite-survivors=opposite");
                }
                continue;
            }
            for (String opposition : oppositions) {
                for (String search : LocalSearches.fitting(problem)) {
                    variants.add(named + " population=6 opposition=" + opposition
                            + (search.equals("none") ? "" : " local-search=" + search));
                }
            }
        }
        if (problem instanceof PermutationProblem) {
            variants.add("algorithm=sa moves=mixed");
        }
        return variants;
    }

    private static Outcome solve(Instance instance) {
        Configuration<?> strongest =
                ConfigurationResolver.resolve(METHODS, instance, DefaultSolvers.settingsFor(instance.problem()));
        return Runner.run(strongest, evaluations(1_000_000), 1);
    }

    @Test
    void coversEveryAlgorithmAndLocalSearch() {
        List<Configuration<?>> configurations =
                cases(USUAL).stream().<Configuration<?>>map(Case::configuration).toList();
        assertThat(configurations.stream().<Object>map(Configuration::algorithm))
                .containsAll(METHODS.algorithms().stream()
                        .filter(algorithm -> !(algorithm instanceof ProgramAlgorithm))
                        .toList());
        assertThat(configurations.stream().map(configuration -> configuration.text(LocalSearches.SETTING)))
                .containsAll(LocalSearches.SETTING.words());
    }

    @Test
    void aSeedFixesTheOutcome() {
        Budget budget = evaluations(Boolean.getBoolean("thorough") ? 20_000 : 5000);
        for (Case each : cases(USUAL)) {
            assertThat(Runner.run(each.configuration(), budget, 7))
                    .as("%s", each)
                    .isEqualTo(Runner.run(each.configuration(), budget, 7));
        }
    }

    /** A watcher gets every cost in full. The runs are so long that a swarm's costs become too close for quick sines. */
    @ParameterizedTest
    @CsvSource({"pso, rastrigin-3", "pso, ackley-2", "gwo, griewank-4", "woa, levy-3", "sca, alpine-3"})
    void quickSinesChangeNoResult(String algorithm, String function) {
        Watcher inFull = new Watcher() {
            @Override
            public boolean wantsEvaluations(boolean ofOpposites) {
                return true;
            }
        };
        for (String opposition : List.of("none", "centroid")) {
            Configuration<?> configuration = Trials.configuration(
                    Trials.named(function), "algorithm=" + algorithm + " opposition=" + opposition);
            assertThat(Runner.run(configuration, evaluations(30_001), 7))
                    .isEqualTo(Runner.run(configuration, evaluations(30_001), 7, null, null, inFull));
        }
    }

    @Test
    void aWatcherSeesTrueValuesAndChangesNothing() {
        for (Case each : cases(USUAL)) {
            Configuration<?> configuration = each.configuration();
            List<Long> numbers = new ArrayList<>();
            int[] opposites = {0};
            Watcher log = new Watcher() {
                @Override
                public boolean wantsEvaluations(boolean ofOpposites) {
                    return true;
                }

                @Override
                public void evaluated(Evaluation evaluation) {
                    numbers.add(evaluation.number());
                    opposites[0] += evaluation.isOpposite() ? 1 : 0;
                    double truth = each.instance.toValue(costOf(configuration.problem(), evaluation.solution()));
                    if (!(Math.abs(evaluation.value() - truth) <= 1e-9 * Math.abs(truth))) {
                        throw new AssertionError(each + ": " + evaluation + " is in truth " + truth);
                    }
                }
            };
            Outcome watched = Runner.run(configuration, evaluations(600), 7, null, null, log);

            assertThat(watched).as("%s", each).isEqualTo(Runner.run(configuration, evaluations(600), 7));
            assertThat(numbers).as("%s", each).isNotEmpty().isSorted();
            boolean weighsMoves = configuration.localSearch() != null
                    || configuration.algorithm().getClass().getPackageName().contains("localsearch");
            if (!weighsMoves) {
                assertThat(numbers).as("%s", each).hasSize(600);
                assertThat(opposites[0])
                        .as("%s", each)
                        .isEqualTo(watched.opposites().totalTried());
            }
        }
    }

    @SuppressWarnings("unchecked") // The solution is one of the problem's.
    private static <S> double costOf(Problem<S> problem, Object solution) {
        return problem.cost((S) solution);
    }

    @Test
    void evaluationsAreSpentExactly() {
        for (Case each : cases(USUAL)) {
            for (long budget : new long[] {1, 2, 3, 7, 13, 101, 2003}) {
                Outcome outcome = Runner.run(each.configuration(), evaluations(budget), budget);
                assertThat(outcome.evaluations()).as("%s", each).isEqualTo(budget);
                assertThat(outcome.stop()).as("%s", each).isEqualTo(StopReason.EVALUATIONS);
            }
        }
    }

    @Test
    void aTimedRunReplays() {
        for (Case each : cases(USUAL)) {
            for (double seconds : new double[] {1e-9, 0.002}) {
                Budget budget = new Budget(null, null, seconds, null);
                Outcome outcome = Runner.run(each.configuration(), budget, 3);
                assertThat(Runner.run(each.configuration(), budget, 3, outcome, null, Watcher.NONE))
                        .as("%s", each)
                        .isEqualTo(outcome);
            }
        }
    }

    @Test
    void everyOppositionTakesEffect() {
        Budget firstPopulation = new Budget(0L, null, null, null);
        for (Case each : cases(USUAL)) {
            Configuration<?> opposed = each.configuration();
            // These two change little or nothing in the first population, and have tests of their own.
            if (opposed.opposition() == null || each.settings.matches(".*=(reverse|toward-best).*")) {
                continue;
            }
            Configuration<?> plain = Trials.configuration(each.instance, each.settings + " opposition=none");
            long kept = 0;
            long extra = 0;
            for (int seed = 0; seed < 5; seed++) {
                Outcome outcome = Runner.run(opposed, firstPopulation, seed);
                kept += outcome.opposites().totalKept();
                extra += outcome.evaluations()
                        - Runner.run(plain, firstPopulation, seed).evaluations();
            }
            if (each.settings.contains("local-search")) {
                // Opposites are improved like all others, often into a copy of what is held.
                assertThat(extra).as("%s", each).isGreaterThan(5 * 6);
            } else {
                assertThat(extra).as("%s", each).isEqualTo(5 * 6);
                assertThat(kept).as("%s", each).isPositive();
            }
            Configuration<?> jumping = Trials.configuration(each.instance, each.settings + " jumping-rate=1");
            Outcome outcome = Runner.run(jumping, new Budget(2L, null, null, null), 1);
            // After its first generation, which is half of this budget, L-SHADE drops an individual.
            assertThat(outcome.opposites().totalTried())
                    .as("%s", each)
                    .isEqualTo(each.settings.contains("l-shade") ? 17 : 3 * 6);
        }
    }

    @Test
    void tinyProblemsWork() {
        List<Instance> tiny = new ArrayList<>();
        for (int size = 2; size <= 5; size++) {
            tiny.add(Trials.cities("EUC_2D", size, 100));
            tiny.add(Trials.asymmetric(size));
        }
        Stream.of("p edge 2 0", "p edge 5 0", "p edge 2 1\ne 1 2", "p edge 3 3\ne 1 2\ne 2 3\ne 1 3")
                .forEach(text -> tiny.add(Trials.written(".col", text)));
        tiny.add(Trials.cities("EUC_2D", 12, 1));
        tiny.add(new Weighted(1).instance());
        for (Instance instance : tiny) {
            double optimum =
                    Trials.run(instance, "algorithm=random-search", 5000, 1).best();
            for (Case each : cases(List.of(instance))) {
                double best =
                        Runner.run(each.configuration(), evaluations(2000), 1).best();
                assertThat(best).as("%s", each).isGreaterThanOrEqualTo(optimum);
            }
            assertThat(solve(instance).best()).isEqualTo(optimum);
        }
    }

    @Test
    void aVectorMayHaveOneCoordinate() {
        for (Case each : cases(List.of(Trials.named("sphere-1")))) {
            Outcome outcome = Runner.run(each.configuration(), evaluations(3000), 1);
            assertThat(outcome.best()).as("%s", each).isLessThan(outcome.curve().atEvaluation(1));
        }
    }

    @Test
    void theStrongestMethodFitsAndBeatsRandomSearch() {
        for (Instance instance : USUAL) {
            assertThat(solve(instance).best())
                    .as(instance.ref().name())
                    .isLessThan(Trials.run(instance, "algorithm=random-search", 1000, 1)
                            .best());
        }
    }
}
