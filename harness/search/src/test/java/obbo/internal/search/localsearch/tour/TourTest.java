package obbo.internal.search.localsearch.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import obbo.internal.problems.util.Permutations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both kinds of tour, against the set of edges that they should have. */
class TourTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private static int edge(int a, int b) {
        return Math.min(a, b) << 16 | Math.max(a, b);
    }

    private static Set<Integer> edges(Tour tour, int size) {
        Set<Integer> edges = new HashSet<>();
        int descents = 0;
        int node = 0;
        for (int i = 0; i < size; i++) {
            int next = tour.next(node);
            assertThat(tour.previous(next)).isEqualTo(node);
            descents += tour.place(next) <= tour.place(node) ? 1 : 0;
            edges.add(edge(node, next));
            node = next;
        }
        assertThat(descents).isOne();
        assertThat(edges.size()).isEqualTo(size);
        return edges;
    }

    private List<Tour> tours(int size) {
        int[] order = new int[size];
        Permutations.randomize(order, random);
        List<Tour> tours = List.of(new ArrayTour(size), new BlockTour(size));
        tours.forEach(tour -> tour.load(order));
        return tours;
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 9, 30, 200})
    void aFlipChangesItsTwoEdgesAndCanBeUndone(int size) {
        for (Tour tour : tours(size)) {
            Set<Integer> first = edges(tour, size);
            Set<Integer> expected = new HashSet<>(first);
            for (int flips = 0; flips < 500; flips++) {
                boolean forward = random.nextBoolean();
                int a = random.nextInt(size);
                int c = (a + 1 + random.nextInt(size - 1)) % size;
                int b = tour.beside(a, forward);
                int d = tour.beside(c, forward);
                tour.flip(a, b, c, d);
                expected.removeAll(List.of(edge(a, b), edge(c, d)));
                expected.addAll(List.of(edge(a, c), edge(b, d)));
                assertThat(edges(tour, size)).isEqualTo(expected);
            }
            tour.undoTo(0);
            assertThat(edges(tour, size)).isEqualTo(first);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void anExchangeIsMadeExactlyIfItLeavesOneCycle(int count) {
        int size = 12;
        for (Tour tour : tours(size)) {
            Exchange exchange = new Exchange(tour);
            int[] ends = exchange.ends;
            int made = 0;
            for (int round = 0; round < 3000; round++) {
                Set<Integer> expected = edges(tour, size);
                boolean distinct = true;
                for (int end = 0; end < 2 * count; end += 2) {
                    ends[end] = random.nextInt(size);
                    ends[end + 1] = tour.beside(ends[end], random.nextBoolean());
                    distinct &= expected.remove(edge(ends[end], ends[end + 1]));
                }
                for (int end = 1; end < 2 * count; end += 2) {
                    expected.add(edge(ends[end], ends[(end + 1) % (2 * count)]));
                }
                boolean possible = exchange.planSequential(count);
                assertThat(possible).isEqualTo(distinct && connected(expected, size));
                if (possible) {
                    exchange.make(count);
                    assertThat(edges(tour, size)).isEqualTo(expected);
                    made++;
                }
            }
            assertThat(made).isBetween(100, 2900);
        }
    }

    private static boolean connected(Set<Integer> edges, int size) {
        Set<Integer> reached = new HashSet<>(List.of(0));
        for (int round = 0; round < size; round++) {
            for (int edge : edges) {
                if (reached.contains(edge >> 16) || reached.contains(edge & 0xffff)) {
                    reached.addAll(List.of(edge >> 16, edge & 0xffff));
                }
            }
        }
        return IntStream.range(0, size).allMatch(reached::contains);
    }
}
