package obbo.internal.search.opposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.search.algorithm.FrozenPopulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorStandInsTest {
    private static final int SIZE = 6;

    private record Box(int size, double wall) implements VectorProblem {
        @Override
        public double lower(int coordinate) {
            return -wall;
        }

        @Override
        public double upper(int coordinate) {
            return wall;
        }

        @Override
        public double cost(double[] x) {
            return 0;
        }
    }

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Boolean> mirrors = new ArrayList<>();

    private List<double[]> cloud(int count, double from, double to) {
        return Stream.generate(() -> random.doubles(SIZE, from, to).toArray())
                .limit(count)
                .toList();
    }

    private List<double[]> standIns(double wall, List<double[]> individuals, DoubleUnaryOperator map) {
        VectorStandIns control = new VectorStandIns(
                new Box(SIZE, wall), (x, o) -> Arrays.setAll(o, i -> map.applyAsDouble(x[i])), random, mirrors::add);
        control.prepare(new FrozenPopulation<>(individuals), 0);
        return IntStream.range(0, individuals.size())
                .mapToObj(rank -> {
                    double[] standIn = new double[SIZE];
                    control.oppose(individuals.get(rank), rank, standIn);
                    return standIn;
                })
                .toList();
    }

    private static double[] less(double[] x, double centre) {
        return Arrays.stream(x).map(each -> each - centre).toArray();
    }

    @ParameterizedTest
    @CsvSource({"4, -1", "50, -1", "500, -0.5"})
    void aStandInIsAsFarFromTheMirrorAsTheOppositeInAnotherDirection(int count, double slope) {
        List<double[]> individuals = cloud(count, 3, 5);
        List<double[]> standIns = standIns(100, individuals, x -> 1 + slope * (x - 1));
        double cosines = 0;
        for (int rank = 0; rank < count; rank++) {
            double[] x = less(individuals.get(rank), 1);
            double[] standIn = less(standIns.get(rank), 1);
            assertThat(Vectors.dot(standIn, standIn)).isCloseTo(slope * slope * Vectors.dot(x, x), within(1e-9));
            cosines += Vectors.dot(x, standIn) / -slope / Vectors.dot(x, x);
        }
        // The opposites' own mean cosine is -1.
        assertThat(cosines / count).isCloseTo(0, within(1.5 / Math.sqrt(count)));
        assertThat(mirrors).containsExactly(true);
    }

    @Test
    void aPullHasNoDirectionToTakeAway() {
        List<double[]> individuals = cloud(20, 3, 5);
        assertThat(standIns(100, individuals, x -> x / 2))
                .zipSatisfy(
                        individuals,
                        (standIn, x) -> assertThat(standIn)
                                .containsExactly(
                                        Arrays.stream(x).map(each -> each / 2).toArray(), within(1e-9)));
        assertThat(mirrors).containsExactly(false);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1, 1e308})
    void standInsStayInAnyBoxAndOffItsWalls(double wall) {
        assertThat(standIns(wall, cloud(50, 0.8 * wall, wall), x -> -x))
                .allSatisfy(standIn ->
                        assertThat(Arrays.stream(standIn)).allMatch(coordinate -> Math.abs(coordinate) < wall));
    }

    @Test
    void aPopulationOfOnePointGetsFiniteStandIns() {
        assertThat(standIns(10, Collections.nCopies(8, cloud(1, 1, 2).getFirst()), x -> -x))
                .allSatisfy(standIn -> assertThat(Arrays.stream(standIn)).allMatch(Double::isFinite));
    }

    @Test
    void aFaultyOppositeIsNamed() {
        assertThatThrownBy(() -> standIns(10, cloud(5, 1, 2), x -> Double.NaN)).hasMessage("an opposite holds NaN");
    }
}
