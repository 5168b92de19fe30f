package obbo.internal.search.algorithm.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import obbo.api.problem.VectorProblem;
import obbo.api.search.SearchState;
import obbo.api.search.StatefulAlgorithm;
import obbo.internal.problems.continuous.ShiftedFunction;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.run.RunContext;
import obbo.internal.search.runner.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorAlgorithmsTest {
    /** A bowl in a box whose coordinates differ in scale. One is fixed, and the optimum of another is on a wall. */
    private record Uneven(int size) implements VectorProblem {
        private static final double[] LOWER = {-1e-3, 7, 100, 0};
        private static final double[] UPPER = {1e-3, 7, 1e6, 1};

        @Override
        public double lower(int coordinate) {
            return LOWER[coordinate];
        }

        @Override
        public double upper(int coordinate) {
            return UPPER[coordinate];
        }

        @Override
        public double cost(double[] x) {
            assertThat(Vectors.liesIn(this, x)).isTrue();
            return Math.pow(1e3 * x[0] - 0.3, 2) + Math.pow(x[2] / 1e6 - 0.7, 2) + (1 - x[3]);
        }
    }

    @ParameterizedTest
    @CsvSource({"pso, 1e-8", "gwo, 1e-3", "woa, 1e-3", "l-shade, 1e-8", "cma-es, 1e-8"})
    void staysInAnUnevenBoxAndFindsAnOptimumOnItsWall(String algorithm, double error) {
        for (String opposition : List.of("none", "quasi-reflected")) {
            Outcome outcome = Trials.run(
                    Instance.bare("uneven", new Uneven(4)),
                    "algorithm=" + algorithm + " opposition=" + opposition,
                    20_000,
                    1);
            assertThat(outcome.best()).as(opposition).isLessThan(error);
        }
    }

    @SuppressWarnings("unchecked") // These are all algorithms on vectors.
    private static SearchState<double[]> start(RunContext<double[]> run, String algorithm, int population) {
        return ((StatefulAlgorithm<double[]>)
                        Trials.METHODS.algorithm(algorithm, run.problem()).orElseThrow())
                .start(run, population);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pso", "gwo", "woa", "l-shade", "cma-es"})
    void aKeptOppositeGuidesTheSearch(String algorithm) {
        assertThat(medianCostAfter(algorithm, true)).isLessThan(medianCostAfter(algorithm, false) / 2);
    }

    /** Follows 40 generations, before each of which an individual may be replaced by a point near the optimum. */
    private static double medianCostAfter(String algorithm, boolean helped) {
        Instance sphere = Trials.named("sphere-20");
        RunContext<double[]> run = Trials.context(sphere, "algorithm=" + algorithm, 1000);
        SearchState<double[]> state = start(run, algorithm, 20);
        for (int generation = 0; generation < 40; generation++) {
            if (helped) {
                double[] near = ((ShiftedFunction) sphere.problem()).optimum();
                near[0] += 1.0 / (generation + 1);
                state.replace(generation % state.size(), near, run.problem().cost(near));
            }
            state.nextGeneration();
        }
        return IntStream.range(0, state.size())
                .mapToDouble(state::cost)
                .sorted()
                .toArray()[state.size() / 2];
    }

    @Test
    void lShadeShrinksInStepWithTheBudget() {
        RunContext<double[]> run = Trials.context(Trials.named("sphere-10"), "algorithm=l-shade", 20_000);
        SearchState<double[]> state = start(run, "l-shade", new LShade().populationFor(10));
        assertThat(state.size()).isEqualTo(180);
        while (run.running()) {
            double progress = run.progress();
            state.nextGeneration();
            assertThat((double) state.size()).isCloseTo(180 - 176 * progress, within(0.5));
        }
        assertThat(state.size()).isEqualTo(4);
    }

    @Test
    void cmaEsRestartsWithTwiceThePopulationUntilItSolvesRastrigin() {
        RunContext<double[]> run = Trials.context(Trials.named("rastrigin-10"), "algorithm=cma-es", 1_000_000);
        SearchState<double[]> state = start(run, "cma-es", new CmaEs().populationFor(10));
        Set<Integer> sizes = new LinkedHashSet<>();
        while (run.running() && run.best() > 1e-8) {
            sizes.add(state.size());
            state.nextGeneration();
        }
        assertThat(sizes).startsWith(10, 20, 40);
        assertThat(run.best()).isLessThan(1e-8);
    }

    @Test
    void theWeightsOfCmaEsLeaveItsMatrixUndecayed() {
        CmaParameters parameters = new CmaParameters(20, 12);
        assertThat(Arrays.stream(parameters.weights)
                        .filter(weight -> weight > 0)
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(parameters.rankOneRate
                        + parameters.rankMuRate
                                * Arrays.stream(parameters.weights).sum())
                .isCloseTo(0, within(1e-12));
    }
}
