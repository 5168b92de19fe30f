package obbo.internal.problems.coloring;

import java.util.Arrays;
import java.util.List;
import obbo.api.problem.Evaluator;
import obbo.api.problem.PermutationProblem;
import obbo.internal.problems.instance.Parsed;

/**
 * The fewest colours, when each vertex in order takes the smallest colour that no neighbour has yet.
 *
 * @param names the user's names for the vertices, or none if they are numbered
 * @param adjacency the rows of a {@link BitSetEvaluator}, or none if that does not suit the graph
 */
public record Coloring(Graph graph, List<String> names, long[] adjacency) implements PermutationProblem {

    static Parsed parsed(Graph graph, List<String> names) {
        long[] adjacency = BitSetEvaluator.suits(graph) ? BitSetEvaluator.adjacency(graph) : new long[0];
        return new Parsed(ColoringFamily.INSTANCE, new Coloring(graph, names, adjacency), graph.sha256(), 0, names);
    }

    @Override
    public int size() {
        return graph.vertices();
    }

    /** Returns each vertex's colour, counted from 0. */
    public int[] colors(int[] order) {
        int[] colors = new int[size()];
        Arrays.fill(colors, -1);
        int[] barredFor = new int[graph.maxDegree() + 1];
        Arrays.fill(barredFor, -1);
        for (int vertex : order) {
            for (int neighbor : graph.neighbors(vertex)) {
                if (colors[neighbor] >= 0) {
                    barredFor[colors[neighbor]] = vertex;
                }
            }
            int color = 0;
            while (barredFor[color] == vertex) {
                color++;
            }
            colors[vertex] = color;
        }
        return colors;
    }

    @Override
    public double cost(int[] order) {
        return Arrays.stream(colors(order)).max().orElse(0) + 1;
    }

    @Override
    public Evaluator evaluator() {
        return adjacency.length > 0 ? new BitSetEvaluator(graph, adjacency) : new ListEvaluator(graph);
    }
}
