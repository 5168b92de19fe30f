package obbo.internal.search.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import obbo.api.problem.BestKnown;
import obbo.api.search.DirectAlgorithm;
import obbo.api.search.Run;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.ConfigurationResolver;
import obbo.internal.search.runner.MethodRegistry;
import obbo.internal.search.runner.Runner;
import org.junit.jupiter.api.Test;

class RunRulesTest {
    private static final Catalog CATALOG = new Catalog(List.of(), List.of());
    private static final Instance BERLIN = CATALOG.load(CATALOG.find("berlin52").orElseThrow());

    private record Scripted(Consumer<Run<int[]>> script) implements DirectAlgorithm<int[]> {
        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public Class<int[]> solutionType() {
            return int[].class;
        }

        @Override
        public void search(Run<int[]> run) {
            script.accept(run);
        }
    }

    private static Configuration<?> bbo(Map<String, String> settings) {
        return ConfigurationResolver.resolve(MethodRegistry.builtIn(), BERLIN, settings);
    }

    private static Outcome scripted(Instance instance, Consumer<Run<int[]>> script) {
        MethodRegistry methods = new MethodRegistry(List.of(new Scripted(script)));
        return Runner.run(
                ConfigurationResolver.resolve(methods, instance, Map.of("algorithm", "scripted")), Budget.DEFAULT, 1);
    }

    private static List<TraceRow> trace(Map<String, String> settings) {
        List<TraceRow> rows = new ArrayList<>();
        Runner.run(bbo(settings), Budget.DEFAULT, 5, null, null, new Trace(rows::add));
        return rows;
    }

    @Test
    void plainBboSpends25050Evaluations() {
        Outcome outcome = Runner.run(bbo(Map.of()), Budget.DEFAULT, 1);
        assertThat(List.of(outcome.evaluations(), outcome.generations(), outcome.stop()))
                .containsExactly(25_050L, 500L, StopReason.GENERATIONS);
    }

    @Test
    void anOppositionThatNeverJumpsEqualsNone() {
        Map<String, String> idle = Map.of("opposition", "cw", "jumping-rate", "0", "initial-opposition", "false");
        assertThat(Runner.run(bbo(idle), Budget.DEFAULT, 3)).isEqualTo(Runner.run(bbo(Map.of()), Budget.DEFAULT, 3));
    }

    @Test
    void allOppositionsJumpInTheSameGenerations() {
        List<Boolean> jumps =
                trace(Map.of("opposition", "cw")).stream().map(TraceRow::jumped).toList();
        assertThat(jumps).hasSize(501).filteredOn(jumped -> jumped).hasSizeBetween(110, 190);
        assertThat(trace(Map.of("opposition", "random"))).map(TraceRow::jumped).isEqualTo(jumps);
    }

    @Test
    void diversityFallsAsThePopulationConverges() {
        List<TraceRow> rows = trace(Map.of());
        assertThat(rows.getFirst().diversity()).isBetween(0.9, 1.0);
        assertThat(rows.getLast().diversity()).isBetween(0.0, 0.5);
    }

    @Test
    void aTargetEndsTheRunAtTheEvaluationThatReachesIt() {
        Outcome outcome = Runner.run(bbo(Map.of()), new Budget(500L, null, null, 15_000.0), 1);
        assertThat(outcome.stop()).isEqualTo(StopReason.TARGET);
        assertThat(outcome.best()).isLessThanOrEqualTo(15_000);
        assertThat(outcome.curve().atEvaluation(outcome.evaluations() - 1)).isGreaterThan(15_000);
    }

    @Test
    void aRunThatEndedOnTimeReplaysExactly() {
        Configuration<?> configuration = bbo(Map.of("opposition", "random-turn", "survivors", "child"));
        Budget budget = new Budget(null, null, 0.05, null);
        Outcome timed = Runner.run(configuration, budget, 1);
        assertThat(timed.stop()).isEqualTo(StopReason.SECONDS);
        assertThat(Runner.run(configuration, budget, 1, timed, null, new Trace(row -> {})))
                .isEqualTo(timed);
    }

    @Test
    void aWrongCostIsCaughtBeforeItIsStored() {
        assertThatThrownBy(() -> scripted(BERLIN, run -> run.found(run.randomSolution(), 9000)))
                .hasMessageContaining("measured afresh");
    }

    @Test
    void aSolutionThatIsNoPermutationIsCaught() {
        assertThatThrownBy(() -> scripted(BERLIN, run -> run.evaluate(new int[52])))
                .hasMessageContaining("not a permutation");
    }

    @Test
    void onlyAProvenOptimumCannotBeBeaten() {
        assertThatThrownBy(() -> scripted(withBestKnown(true), run -> run.evaluate(run.randomSolution())))
                .hasMessageContaining("beats the proven optimum");
        assertThat(scripted(withBestKnown(false), run -> run.evaluate(run.randomSolution()))
                        .stop())
                .isEqualTo(StopReason.FINISHED);
    }

    private static Instance withBestKnown(boolean proven) {
        return new Instance(
                BERLIN.ref(),
                BERLIN.family(),
                BERLIN.problem(),
                "",
                0,
                new BestKnown(1e6, proven, "test"),
                List.of(),
                List.of(),
                false,
                null);
    }
}
