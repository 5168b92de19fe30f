package obbo.internal.search.localsearch.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import obbo.internal.problems.tsp.Points;
import obbo.internal.problems.tsp.Tsp;
import obbo.internal.search.runner.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NeighborsTest {
    private static double[] least(int size, IntPredicate wanted, IntToDoubleFunction distance, int count) {
        return IntStream.range(0, size)
                .filter(wanted)
                .mapToDouble(distance)
                .sorted()
                .limit(count)
                .toArray();
    }

    /** Returns the share of nodes whose list starts with the nearest, as brute force finds them. */
    private static double shareExact(Tsp tsp) {
        CandidateGraph graph = new CandidateGraph(tsp);
        int exact = 0;
        for (int each = 0; each < graph.size(); each++) {
            int node = each;
            IntPredicate allowed = other -> other != node && graph.joinable(node, other) && !graph.fixed(node, other);
            assertThat(Arrays.stream(graph.neighbors(node)))
                    .doesNotHaveDuplicates()
                    .allMatch(allowed::test);
            assertThat(graph.lengths(node)).isSorted();
            double[] listed = Arrays.stream(graph.lengths(node))
                    .limit(Neighbors.NEAREST)
                    .asDoubleStream()
                    .toArray();
            double[] nearest = least(graph.size(), allowed, other -> graph.distance(node, other), Neighbors.NEAREST);
            exact += Arrays.equals(listed, nearest) ? 1 : 0;
        }
        return (double) exact / graph.size();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a280", "p654", "att532", "gr202", "brg180", "ftv70", "uniform-3"})
    void listsStartWithTheNearest(String name) {
        assertThat(shareExact((Tsp) Trials.named(name).problem())).isOne();
    }

    @ParameterizedTest
    @CsvSource({"GEO, 85", "EUC_3D, 10000", "MAN_2D, 10000"})
    void largeInstancesOffThePlaneGetNearlyAllOfTheNearest(String metric, int bound) {
        assertThat(shareExact((Tsp) Trials.cities(metric, 1200, bound).problem()))
                .isGreaterThan(0.9);
    }

    @Test
    void theTreeFindsTheNearestInEachQuadrantAmongManyTies() {
        Points points =
                ((Tsp) Trials.cities("EUC_2D", 300, 20).problem()).points().orElseThrow();
        KdTree tree = new KdTree(points);
        for (int each = 0; each < 300 * 4; each++) {
            int city = each / 4;
            int quadrant = each % 4;
            IntToDoubleFunction dx = other -> points.x()[other] - points.x()[city];
            IntToDoubleFunction dy = other -> points.y()[other] - points.y()[city];
            IntToDoubleFunction square =
                    other -> Math.pow(dx.applyAsDouble(other), 2) + Math.pow(dy.applyAsDouble(other), 2);
            IntPredicate inside = other -> square.applyAsDouble(other) > 0
                    && quadrant
                            == Math.floorMod(
                                    (int) Math.floor(Math.atan2(dy.applyAsDouble(other), dx.applyAsDouble(other))
                                            / (Math.PI / 2)),
                                    4);
            assertThat(Arrays.stream(tree.find(city, quadrant, 3))
                            .mapToDouble(square)
                            .toArray())
                    .isEqualTo(least(300, inside, square, 3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"EUC_2D", "MAN_2D"})
    void listsLeadOutOfACluster(String metric) {
        StringBuilder text =
                new StringBuilder("DIMENSION: 100\nEDGE_WEIGHT_TYPE: " + metric + "\nNODE_COORD_SECTION\n");
        for (int city = 0; city < 100; city++) {
            text.append(city + 1)
                    .append(' ')
                    .append(city / 50 * 10_000 + city % 50)
                    .append(' ')
                    .append(city % 7)
                    .append('\n');
        }
        int[][] lists = Neighbors.of((Tsp) Trials.written(".tsp", text).problem());
        assertThat(Arrays.stream(lists[49])).anyMatch(other -> other >= 50);
    }

    @Test
    void theRunsOfAnInstanceShareItsLists() {
        Tsp tsp = (Tsp) Trials.named("berlin52").problem();
        assertThat(new CandidateGraph(tsp).neighbors(0)).isSameAs(new CandidateGraph(tsp).neighbors(0));
    }
}
