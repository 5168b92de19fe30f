package obbo.internal.search.opposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.search.Opposer;
import obbo.api.search.Population;
import obbo.api.search.Setting;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.algorithm.FrozenPopulation;
import obbo.internal.search.run.Budget;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.runner.Runner;
import obbo.internal.search.runner.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatchedControlTest {
    private record Shape(int size, boolean circular, boolean positionsMatter) implements PermutationProblem {
        @Override
        public double cost(int[] order) {
            return 0;
        }
    }

    /** Makes random changes of all sizes: a few reversals, swaps and rotations. */
    private static int[] changed(int[] individual, SplittableRandom random) {
        int[] opposite = individual.clone();
        for (int moves = random.nextInt(5); moves > 0; moves--) {
            int from = random.nextInt(opposite.length);
            int to = random.nextInt(from, opposite.length);
            Permutations.reverse(opposite, from, to);
            if (random.nextBoolean()) {
                Permutations.reverse(opposite, from + 1, random.nextBoolean() ? to : to - 1);
            }
        }
        return opposite;
    }

    private static int[] standIn(Problem<int[]> problem, int[] individual, int[] opposite, SplittableRandom random) {
        int[] standIn = new int[individual.length];
        MatchedControl.of(
                        problem,
                        (from, to) -> System.arraycopy(opposite, 0, to, 0, to.length),
                        Setting::defaultValue,
                        random,
                        mirrored -> {})
                .oppose(individual, standIn);
        return standIn;
    }

    /** Returns what an order is made of: its items at their places, its edges, or its arcs with both ends. */
    private static Set<List<Integer>> parts(Shape shape, int[] order) {
        Set<List<Integer>> parts = new HashSet<>();
        for (int i = 0; i < order.length; i++) {
            int next = i + 1 < order.length ? order[i + 1] : shape.circular() ? order[0] : -1;
            parts.add(
                    shape.positionsMatter()
                            ? List.of(i, order[i])
                            : shape.circular()
                                    ? List.of(Math.min(order[i], next), Math.max(order[i], next))
                                    : List.of(order[i], next));
        }
        if (!shape.circular() && !shape.positionsMatter()) {
            parts.add(List.of(-1, order[0]));
        }
        return parts;
    }

    private static long distance(Shape shape, int[] one, int[] other) {
        Set<List<Integer>> kept = parts(shape, other);
        return parts(shape, one).stream().filter(part -> !kept.contains(part)).count();
    }

    @ParameterizedTest
    @CsvSource({"true, false", "false, false", "false, true"})
    void aStandInChangesSomethingAndNoMoreThanTheOpposite(boolean circular, boolean positionsMatter) {
        SplittableRandom random = new SplittableRandom(1);
        long byOpposites = 0;
        long byStandIns = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            Shape shape = new Shape(2 + trial % 30, circular, positionsMatter);
            int[] individual = new int[shape.size()];
            Permutations.randomize(individual, random);
            int[] opposite = changed(individual, random);
            int[] standIn = standIn(shape, individual, opposite, random);
            long wanted = distance(shape, individual, opposite);
            assertThat(Permutations.isPermutation(standIn, shape.size())).isTrue();
            assertThat(distance(shape, individual, standIn)).isBetween(Math.min(1, wanted), wanted);
            byOpposites += wanted;
            byStandIns += distance(shape, individual, standIn);
        }
        assertThat((double) byStandIns / byOpposites).isGreaterThan(0.8);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aChangedWindowIsShuffledAtEveryPlace(boolean circular) {
        SplittableRandom random = new SplittableRandom(2);
        int[] individual = Permutations.identity(12);
        int[] opposite = {0, 1, 2, 3, 5, 7, 4, 6, 8, 9, 10, 11};
        Set<Integer> moved = new HashSet<>();
        for (int trial = 0; trial < 500; trial++) {
            int[] standIn = standIn(new Shape(12, circular, false), individual, opposite, random);
            int[] differing =
                    IntStream.range(0, 12).filter(i -> standIn[i] != i).toArray();
            assertThat(differing).hasSizeBetween(2, 4);
            IntStream.of(differing).forEach(moved::add);
        }
        assertThat(moved).hasSize(12);
    }

    @Test
    @SuppressWarnings("unchecked") // A tour's solutions are int[].
    void anAsymmetricTourKeepsTheDirectionOfItsPieces() {
        Problem<int[]> tour = (Problem<int[]>) Trials.asymmetric(9).problem();
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 100; trial++) {
            int[] standIn = standIn(tour, Permutations.identity(9), new int[] {0, 1, 2, 6, 7, 8, 3, 4, 5}, random);
            assertThat(IntStream.range(0, 9).filter(i -> standIn[(i + 1) % 9] != (standIn[i] + 1) % 9))
                    .hasSize(3);
        }
    }

    @Test
    @SuppressWarnings("unchecked") // A tour's solutions are int[].
    void onAnAsymmetricTourWhatTheOppositeTurnsIsTurnedAndNotShuffled() {
        SplittableRandom random = new SplittableRandom(6);
        for (int size = 3; size <= 12; size++) {
            Problem<int[]> tour = (Problem<int[]>) Trials.asymmetric(size).problem();
            int[] individual = Permutations.identity(tour.size());
            for (int trial = 0; trial < 1000; trial++) {
                int[] opposite = changed(individual, random);
                int[] standIn = standIn(tour, individual, opposite, random);
                assertThat(Permutations.isPermutation(standIn, tour.size())).isTrue();
                assertThat(arcs(standIn, 1)).isGreaterThanOrEqualTo(arcs(opposite, 1));
                assertThat(arcs(standIn, -1)).isGreaterThanOrEqualTo(arcs(opposite, -1));
            }
        }
    }

    /** Counts the arcs that lead to the next city by number, or to the one before. */
    private static long arcs(int[] tour, int step) {
        return IntStream.range(0, tour.length)
                .filter(i -> tour[(i + 1) % tour.length] == Math.floorMod(tour[i] + step, tour.length))
                .count();
    }

    @Test
    void aFaultyOppositeIsNamed() {
        assertThatThrownBy(() -> standIn(
                        new Shape(4, true, false), Permutations.identity(4), new int[4], new SplittableRandom(4)))
                .hasMessageContaining("not a permutation");
    }

    @Test
    void vectorsAreDrawnFromTheRangeOfThisJumpsOpposites() {
        List<double[]> individuals = List.of(new double[] {1, 10}, new double[] {3, 10}, new double[] {2, 20});
        Population<double[]> population = new FrozenPopulation<>(individuals);
        Opposer<double[]> control = new RangeStandIns(
                2, (from, to) -> Arrays.setAll(to, i -> -from[i]), OpposedShare.ALL, new SplittableRandom(5));
        control.prepare(population, 0);
        DoubleSummaryStatistics first = new DoubleSummaryStatistics();
        double[] standIn = new double[2];
        for (int trial = 0; trial < 2000; trial++) {
            control.oppose(individuals.getFirst(), standIn);
            first.accept(standIn[0]);
            assertThat(standIn[1]).isBetween(-20.0, -10.0);
        }
        assertThat(new double[] {first.getMin(), first.getAverage(), first.getMax()})
                .containsExactly(new double[] {-3, -2, -1}, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"berlin52, opposition=cw", "queen6_6, opposition=greedy", "sphere-5, opposition=opposite"})
    void aControlJumpsAsOftenAndSpendsTheSame(String name, String settings) {
        Instance instance = Trials.named(name);
        Budget budget = new Budget(30L, null, null, null);
        String fittest = settings + " survivors=fittest";
        Outcome opposed = Runner.run(Trials.configuration(instance, fittest), budget, 7);
        Outcome control = Runner.run(Trials.configuration(instance, fittest + " control=matched"), budget, 7);
        assertThat(control.evaluations()).isEqualTo(opposed.evaluations());
        assertThat(control.opposites().tried()).isEqualTo(opposed.opposites().tried());
        assertThat(control).isNotEqualTo(opposed);
        assertThat(Trials.configuration(instance, settings + " control=none"))
                .isEqualTo(Trials.configuration(instance, settings));
    }
}
