package obbo.internal.search.localsearch.coloring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import obbo.internal.problems.coloring.Graph;

/** A lower bound on the colours: the vertices of a clique all need their own. */
final class Cliques {
    private static final int STARTS = 200;

    private Cliques() {}

    /** Returns the size of the largest clique that grows from a vertex of high degree, by adding those of highest. */
    static int greedySize(Graph graph) {
        return byDegree(graph, IntStream.range(0, graph.vertices()))
                .limit(STARTS)
                .map(vertex -> grow(graph, vertex))
                .max()
                .orElse(0);
    }

    private static int grow(Graph graph, int first) {
        int[] open = byDegree(graph, Arrays.stream(graph.neighbors(first))).toArray();
        int size = 1;
        for (int left = open.length; left > 0; size++) {
            int[] neighbors = graph.neighbors(open[0]);
            int kept = 0;
            for (int i = 1; i < left; i++) {
                if (Arrays.binarySearch(neighbors, open[i]) >= 0) {
                    open[kept++] = open[i];
                }
            }
            left = kept;
        }
        return size;
    }

    private static IntStream byDegree(Graph graph, IntStream vertices) {
        return vertices.boxed()
                .sorted(Comparator.comparingInt(vertex -> -graph.neighbors(vertex).length))
                .mapToInt(Integer::intValue);
    }
}
