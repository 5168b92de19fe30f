package obbo.internal.search.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import obbo.api.problem.Evaluator;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.TourProblem;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.instance.Limits;
import obbo.internal.search.run.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the search uses the evaluator of a plug-in's problem. */
class OwnEvaluatorTest {
    private final List<String> events = new ArrayList<>();

    /** Notes its opening and closing, and the first use of each delta. The cost is the sum of position times item. */
    private final class Noting implements PermutationProblem, Evaluator, AutoCloseable {
        int costsBeforeFault = Integer.MAX_VALUE;

        @Override
        public int size() {
            return 12;
        }

        @Override
        public double cost(int[] order) {
            return IntStream.range(0, size()).map(i -> i * order[i]).sum();
        }

        @Override
        public double cost(int[] order, double limit) {
            costsBeforeFault--;
            if (costsBeforeFault < 0) {
                throw new IllegalStateException("broken");
            }
            return cost(order);
        }

        @Override
        public Evaluator evaluator() {
            events.add("open");
            return this;
        }

        @Override
        public double costAfterSwap(int[] order, double cost, int from, int to, double limit) {
            note("swap");
            return cost + (to - from) * (order[from] - order[to]);
        }

        @Override
        public double costAfterInsertion(int[] order, double cost, int from, int to, double limit) {
            note("insertion");
            return Evaluator.super.costAfterInsertion(order, cost, from, to, limit);
        }

        private void note(String move) {
            if (!events.contains(move)) {
                events.add(move);
            }
        }

        @Override
        public void close() {
            events.add("close");
        }
    }

    @ParameterizedTest
    @CsvSource({"ea, swap", "ea, insertion", "sa, swap", "sa, insertion"})
    void itIsOpenedOnceAskedForTheMoveAndClosed(String algorithm, String move) {
        Outcome outcome =
                Trials.run(Instance.bare("own", new Noting()), "algorithm=" + algorithm + " moves=" + move, 30_000, 1);
        assertThat(events).containsExactly("open", move, "close");
        assertThat(outcome.best()).as("the descending order's cost").isEqualTo(220);
    }

    /** An assignment with prices near 1, and penalties of 1e9 on a quarter of the places. Its delta is off by the slip. */
    private record Penalized(int size, double slip) implements PermutationProblem, Evaluator {
        private double price(int position, int item) {
            return (position + item) % 4 == 0 ? 1e9 : 0.7 + (position * 7 + item * item) % 11 / 13.0;
        }

        @Override
        public double cost(int[] order) {
            return IntStream.range(0, size).mapToDouble(i -> price(i, order[i])).sum();
        }

        @Override
        public double cost(int[] order, double limit) {
            return cost(order);
        }

        @Override
        public Evaluator evaluator() {
            return this;
        }

        @Override
        public double costAfterSwap(int[] order, double cost, int from, int to, double limit) {
            return cost
                    + price(from, order[to])
                    + price(to, order[from])
                    - price(from, order[from])
                    - price(to, order[to])
                    + slip;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"algorithm=sa moves=swap", "algorithm=ea moves=swap population=2"})
    void roundingBesidePenaltiesIsForgivenAndAWrongDeltaIsNot(String settings) {
        for (long seed = 0; seed < 10; seed++) {
            assertThat(Trials.run(Instance.bare("own", new Penalized(12, 0)), settings, 5000, seed)
                            .best())
                    .isLessThan(20);
        }
        assertThatThrownBy(() -> Trials.run(Instance.bare("own", new Penalized(12, 0.01)), settings, 5000, 1))
                .hasMessageContaining("measured afresh");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bbo", "de"})
    void theWidestBoxGetsOnlyPointsInsideIt(String algorithm) {
        class Vast extends Probes.Line {
            @Override
            public double lower(int coordinate) {
                return 0;
            }

            @Override
            public double upper(int coordinate) {
                return Limits.BOUND;
            }

            @Override
            public double cost(double[] x) {
                return x[0] >= 0 && x[0] <= Limits.BOUND ? -x[0] / Limits.BOUND : Double.NaN;
            }
        }
        for (String opposition : List.of(
                "opposite", "quasi-opposite", "quasi-reflected", "opposite control=matched bounds=population")) {
            assertThat(Trials.run(
                                    Instance.bare("own", new Vast()),
                                    "algorithm=" + algorithm + " opposition=" + opposition,
                                    5000,
                                    1)
                            .best())
                    .isLessThan(-0.9);
        }
    }

    @Test
    void itIsClosedAfterAFault() {
        Noting problem = new Noting();
        problem.costsBeforeFault = 7;
        assertThatThrownBy(() -> Trials.run(Instance.bare("own", problem), "opposition=cw", 100, 1))
                .hasMessage("broken");
        assertThat(events).containsExactly("open", "close");
    }

    @Test
    void soIsThatOfAVectorProblem() {
        class Closing extends Probes.Line implements ToDoubleFunction<double[]>, AutoCloseable {
            @Override
            public ToDoubleFunction<double[]> evaluator() {
                events.add("open");
                return this;
            }

            @Override
            public double applyAsDouble(double[] x) {
                events.add("cost");
                return cost(x);
            }

            @Override
            public void close() {
                events.add("close");
            }
        }
        Trials.run(Instance.bare("own", new Closing()), "algorithm=random-search", 2, 1);
        assertThat(events).containsExactly("open", "cost", "cost", "close");
    }

    @ParameterizedTest
    @CsvSource({
        "kroA100, opposition=cw",
        "kroA100, algorithm=ea moves=mixed",
        "ftv33, algorithm=ea moves=mixed opposition=cw",
        "ftv33, algorithm=sa moves=mixed"
    })
    void aTourOfWeightsRunsLikeTheSameTourWithNoDelta(String name, String settings) {
        TourProblem tour = (TourProblem) Trials.named(name).problem();
        record Weights(TourProblem tour, int size, boolean symmetric) implements TourProblem {
            @Override
            public double weight(int from, int to) {
                return tour.weight(from, to);
            }
        }
        record Whole(TourProblem tour, int size) implements PermutationProblem {
            @Override
            public double cost(int[] order) {
                return tour.cost(order);
            }
        }
        Outcome fast =
                Trials.run(Instance.bare(name, new Weights(tour, tour.size(), tour.symmetric())), settings, 20_000, 3);
        Outcome plain = Trials.run(Instance.bare(name, new Whole(tour, tour.size())), settings, 20_000, 3);
        assertThat(fast).usingRecursiveComparison().isEqualTo(plain);
    }
}
