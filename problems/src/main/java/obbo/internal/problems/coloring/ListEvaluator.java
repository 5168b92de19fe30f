package obbo.internal.problems.coloring;

import java.util.Arrays;
import obbo.api.problem.Evaluator;

/** First-fit on lists of neighbours, for graphs too large and sparse for bit sets. */
final class ListEvaluator implements Evaluator {
    private final Graph graph;

    /** Colours count from 1 here, so that a vertex with none needs no test. */
    private final int[] colors;

    private final long[] barredAt;
    private long step;

    ListEvaluator(Graph graph) {
        this.graph = graph;
        colors = new int[graph.vertices()];
        barredAt = new long[graph.maxDegree() + 2];
    }

    @Override
    public double cost(int[] order, double limit) {
        Arrays.fill(colors, 0);
        int used = 0;
        for (int vertex : order) {
            long now = ++step;
            for (int neighbor : graph.neighbors(vertex)) {
                barredAt[colors[neighbor]] = now;
            }
            int color = 1;
            while (barredAt[color] == now) {
                color++;
            }
            colors[vertex] = color;
            if (color > used && ++used > limit) {
                break;
            }
        }
        return used;
    }
}
