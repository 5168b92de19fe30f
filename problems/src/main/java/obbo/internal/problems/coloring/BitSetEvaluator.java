package obbo.internal.problems.coloring;

import java.util.Arrays;
import obbo.api.problem.Evaluator;

/** First-fit that keeps, for each colour, the set of vertices that can no longer take it. */
final class BitSetEvaluator implements Evaluator {
    /** Colours are tried this many at a time with no branch, since the processor cannot predict where a search ends. */
    private static final int BLOCK = 8;

    private final long[] adjacency;
    private final int words;
    private final int colors;

    /** For each word of 64 vertices, its part of every colour's set. */
    private final long[] barred;

    private int used;

    BitSetEvaluator(Graph graph, long[] adjacency) {
        this.adjacency = adjacency;
        words = words(graph);
        colors = (graph.maxDegree() / BLOCK + 1) * BLOCK;
        barred = new long[colors * words];
    }

    /** Tells whether a vertex's set is about as short as its list of neighbours, or shorter. */
    static boolean suits(Graph graph) {
        return words(graph) <= 8 + 4L * graph.edges() / graph.vertices() && graph.vertices() <= 1 << 14;
    }

    /** Returns the neighbours of each vertex as a row of bits. All evaluators of a graph share them. */
    static long[] adjacency(Graph graph) {
        int words = words(graph);
        long[] rows = new long[graph.vertices() * words];
        for (int vertex = 0; vertex < graph.vertices(); vertex++) {
            for (int neighbor : graph.neighbors(vertex)) {
                rows[vertex * words + (neighbor >>> 6)] |= 1L << neighbor;
            }
        }
        return rows;
    }

    private static int words(Graph graph) {
        return (graph.vertices() + 63) >>> 6;
    }

    @Override
    public double cost(int[] order, double limit) {
        for (int word = 0; word < words; word++) {
            Arrays.fill(barred, word * colors, word * colors + used, 0);
        }
        int most = (int) Math.floor(limit);
        int count = 0;
        for (int vertex : order) {
            int color = firstFree(vertex);
            count = Math.max(count, color + 1);
            if (count > most) {
                break;
            }
            // A loop over the words' numbers is at the mercy of the compiler: in about half of all starts it took 30%
            // longer.
            int row = vertex * words;
            for (int at = color; at < barred.length; at += colors) {
                barred[at] |= adjacency[row];
                row++;
            }
        }
        used = count;
        return count;
    }

    private int firstFree(int vertex) {
        int start = (vertex >>> 6) * colors;
        int color = 0;
        long allBarred = 1;
        for (int block = start; allBarred != 0; block += BLOCK) {
            for (int i = 0; i < BLOCK; i++) {
                allBarred &= barred[block + i] >>> vertex;
                color += (int) allBarred;
            }
        }
        return color;
    }
}
