package obbo.internal.search.localsearch.coloring;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import obbo.api.random.Draws;
import obbo.internal.problems.coloring.Graph;

/** Operations on arrays that hold each vertex's colour, counted from 0. */
final class Colorings {
    static final int NONE = -1;

    private record Waiting(int vertex, int saturation, int degree) {}

    private Colorings() {}

    /** Returns Brélaz's order: next comes the vertex that sees the most colours, then the one of highest degree. */
    static int[] dsaturOrder(Graph graph) {
        int size = graph.vertices();
        PriorityQueue<Waiting> queue = new PriorityQueue<>(Comparator.comparingInt(Waiting::saturation)
                .thenComparingInt(Waiting::degree)
                .reversed()
                .thenComparingInt(Waiting::vertex));
        BitSet[] seen = new BitSet[size];
        for (int vertex = 0; vertex < size; vertex++) {
            seen[vertex] = new BitSet();
            queue.add(new Waiting(vertex, 0, graph.neighbors(vertex).length));
        }
        boolean[] done = new boolean[size];
        int[] order = new int[size];
        for (int filled = 0; filled < size; ) {
            int vertex = queue.remove().vertex();
            if (done[vertex]) {
                continue;
            }
            done[vertex] = true;
            order[filled++] = vertex;
            int color = seen[vertex].nextClearBit(0);
            for (int other : graph.neighbors(vertex)) {
                if (!done[other] && !seen[other].get(color)) {
                    seen[other].set(color);
                    queue.add(new Waiting(other, seen[other].cardinality(), graph.neighbors(other).length));
                }
            }
        }
        return order;
    }

    /** Lists the vertices colour by colour. First-fit on that order needs no more colours than a proper colouring. */
    static void toOrder(int[] colors, int count, int[] order) {
        int filled = 0;
        for (int color = 0; color < count; color++) {
            for (int vertex = 0; vertex < colors.length; vertex++) {
                if (colors[vertex] == color) {
                    order[filled++] = vertex;
                }
            }
        }
    }

    /** Gives a random colour below the count to each vertex that has none of those. */
    static void fill(int[] colors, int count, SplittableRandom random) {
        for (int vertex = 0; vertex < colors.length; vertex++) {
            if (colors[vertex] == NONE || colors[vertex] >= count) {
                colors[vertex] = Draws.below(random, count);
            }
        }
    }

    /** Galinier and Hao's crossover: the parents take turns to hand down their largest class of vertices left. */
    static int[] cross(int[] first, int[] second, int count, SplittableRandom random) {
        int[] child = new int[first.length];
        Arrays.fill(child, NONE);
        for (int color = 0; color < count; color++) {
            int[] parent = color % 2 == 0 ? first : second;
            int[] sizes = new int[count];
            for (int vertex = 0; vertex < child.length; vertex++) {
                sizes[parent[vertex]] += child[vertex] == NONE ? 1 : 0;
            }
            int largest = largest(sizes, Draws.below(random, count));
            for (int vertex = 0; vertex < child.length; vertex++) {
                if (child[vertex] == NONE && parent[vertex] == largest) {
                    child[vertex] = color;
                }
            }
        }
        fill(child, count, random);
        return child;
    }

    /** Returns about how many vertices must change their class to turn one colouring into the other. */
    static int distance(int[] one, int[] other, int count) {
        int[][] shared = new int[count][count];
        for (int vertex = 0; vertex < one.length; vertex++) {
            shared[one[vertex]][other[vertex]]++;
        }
        return one.length
                - Arrays.stream(shared).mapToInt(row -> row[largest(row, 0)]).sum();
    }

    private static int largest(int[] sizes, int start) {
        int largest = start;
        for (int i = 1; i < sizes.length; i++) {
            int at = (start + i) % sizes.length;
            largest = sizes[at] > sizes[largest] ? at : largest;
        }
        return largest;
    }
}
