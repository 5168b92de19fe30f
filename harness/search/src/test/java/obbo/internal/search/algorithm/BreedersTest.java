package obbo.internal.search.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import obbo.api.problem.Move;
import obbo.api.search.PopulationAlgorithm;
import obbo.api.search.Run;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.algorithm.FrozenPopulation.Child;
import obbo.internal.search.runner.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The children that each algorithm makes from a population that never changes. */
class BreedersTest {
    private static <S> List<Child<S>> breed(
            PopulationAlgorithm<S> algorithm, String instance, String settings, List<S> parents, int generations) {
        Run<S> run = Trials.context(Trials.named(instance), "algorithm=" + algorithm.name() + " " + settings, 1);
        FrozenPopulation<S> population = new FrozenPopulation<>(parents);
        Runnable breeder = algorithm.breeder(run, population);
        for (int generation = 0; generation < generations; generation++) {
            breeder.run();
        }
        return population.children();
    }

    /** Returns vectors of ten equal coordinates, so that a child's coordinate tells where it came from. */
    private static List<double[]> flat(double... values) {
        return Arrays.stream(values)
                .mapToObj(
                        value -> IntStream.range(0, 10).mapToDouble(i -> value).toArray())
                .toList();
    }

    private static double share(List<Child<double[]>> children, int rank, double value) {
        return children.stream()
                .filter(child -> child.rank() == rank)
                .flatMapToDouble(child -> Arrays.stream(child.solution()))
                .map(coordinate -> coordinate == value ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @Test
    void orderCrossoverKeepsAPartAndFillsUpFromBehindIt() {
        int[] child = new int[9];
        boolean[] taken = new boolean[9];
        PermutationGa.cross(Permutations.identity(9), new int[] {3, 4, 1, 0, 7, 6, 5, 8, 2}, 3, 6, child, taken);
        assertThat(child).containsExactly(1, 0, 7, 3, 4, 5, 6, 8, 2);
        assertThat(taken).containsOnly(false);
    }

    @Test
    void tournamentsFavourTheBetterOfTwoThreeToOne() {
        List<int[]> parents = List.of(new int[] {0, 1, 2, 3}, new int[] {3, 2, 1, 0});
        List<Child<int[]>> children =
                breed(new PermutationGa(), "uniform-4", "crossover-rate=0 mutation=0", parents, 5000);
        assertThat(children.stream().filter(child -> child.solution()[0] == 0).count())
                .isCloseTo(7500, within(200L));
    }

    /** Of the changes to five items, 4 exchange neighbours, and 3 more are both a swap and a reversal. */
    @ParameterizedTest
    @CsvSource({"swap, 10, '[3, 1, 2, 0, 4]'", "insertion, 16, '[1, 2, 3, 0, 4]'", "mixed, 25, '[3, 2, 1, 0, 4]'"})
    void theEaTakesOtherMoves(String moves, int neighbours, String one) {
        List<Child<int[]>> children =
                breed(new MutationEa(), "uniform-5", "moves=" + moves, List.of(Permutations.identity(5)), 2000);
        assertThat(children.stream()
                        .map(child -> Arrays.toString(child.solution()))
                        .distinct())
                .hasSize(neighbours)
                .contains(one);
    }

    @ParameterizedTest
    @CsvSource({"SWAP, 0, 31204", "SWAP, 2, 01432", "INSERTION, 0, 30124", "INSERTION, 2, 04123", "INSERTION, 3, 02341"
    })
    void aMigrationBySwapOrInsertionTakesOneFeatureOfTheDonor(Move move, int position, String child) {
        FrozenPopulation<int[]> population =
                new FrozenPopulation<>(List.of(Permutations.identity(5), new int[] {3, 0, 4, 1, 2}));
        PermutationBbo.migrateBy(move, population, 0, 1, position);
        assertThat(population.children().getFirst().solution())
                .isEqualTo(child.chars().map(digit -> digit - '0').toArray());
    }

    @Test
    void theEaMakesLambdaChildrenByEveryInversion() {
        List<int[]> parents = List.of(Permutations.identity(5), Permutations.identity(5));
        List<Child<int[]>> children = breed(new MutationEa(), "uniform-5", "children-per-parent=3.5", parents, 100);
        assertThat(children).hasSize(700);
        assertThat(children.stream()
                        .map(child -> Arrays.toString(child.solution()))
                        .distinct())
                .hasSize(10)
                .doesNotContain("[0, 1, 2, 3, 4]");
    }

    @Test
    void inverOverChangesAConvergedPopulationOnlyByItsRandomInversions() {
        List<int[]> parents = List.of(Permutations.identity(20), Permutations.identity(20));
        assertThat(breed(new InverOver(), "uniform-20", "random-inversion=0", parents, 100))
                .hasSize(200)
                .allMatch(child -> Arrays.equals(child.solution(), parents.get(0)));
        assertThat(breed(new InverOver(), "uniform-20", "random-inversion=0.5", parents, 100))
                .allMatch(child -> Permutations.isPermutation(child.solution(), 20))
                .anyMatch(child -> !Arrays.equals(child.solution(), parents.get(0)));
    }

    @Test
    void deAddsAScaledDifferenceOfTwoOthersToAThird() {
        List<Child<double[]>> children =
                breed(new DifferentialEvolution(), "sphere-10", "crossover-rate=1", flat(0, 1, 4, 16), 200);
        assertThat(children.stream()
                        .filter(child -> child.rank() == 0)
                        .map(child -> child.solution()[0])
                        .distinct())
                .containsExactlyInAnyOrder(1 - 6.0, 1 + 6.0, 4 - 7.5, 4 + 7.5, 16 - 1.5, 16 + 1.5);
    }

    @Test
    void deTakesOneCoordinateForSureAndTheRestAtTheCrossoverRate() {
        List<Child<double[]>> children =
                breed(new DifferentialEvolution(), "sphere-10", "crossover-rate=0.3", flat(0, 1, 4, 16), 3000);
        assertThat(share(children, 0, 0)).isCloseTo(0.9 * 0.7, within(0.015));
    }

    @Test
    void deGoesHalfwayToAWallThatItWouldCross() {
        List<Child<double[]>> children = breed(
                new DifferentialEvolution(),
                "sphere-10",
                "crossover-rate=1 differential-weight=2",
                flat(10, -90, 0, 90),
                200);
        assertThat(children.stream()
                        .filter(child -> child.rank() == 0)
                        .map(child -> child.solution()[0])
                        .distinct())
                .containsExactlyInAnyOrder(-90.0, 90.0, -45.0, 55.0);
    }

    @Test
    void vectorBboMigratesByRank() {
        List<Child<double[]>> children = breed(new VectorBbo(), "sphere-10", "mutation=0", flat(0, 1, 2, 3), 3000);
        for (int rank = 0; rank < 4; rank++) {
            double immigration = (rank + 1) / 4.0;
            for (int donor = 0; donor < 4; donor++) {
                double expected = immigration * (4 - donor) / 10 + (donor == rank ? 1 - immigration : 0);
                assertThat(share(children, rank, donor)).isCloseTo(expected, within(0.015));
            }
        }
    }

    @Test
    void vectorBboRedrawsAtTheMutationRate() {
        assertThat(share(breed(new VectorBbo(), "sphere-10", "mutation=0.2", flat(1), 3000), 0, 1))
                .isCloseTo(0.8, within(0.015));
    }
}
