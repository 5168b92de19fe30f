package obbo.internal.problems.coloring;

import java.util.Arrays;
import java.util.List;
import obbo.api.problem.Evaluator;
import obbo.api.problem.PermutationProblem;
import obbo.internal.problems.instance.Parsed;

/** The fewest colours, when each vertex in order takes the smallest colour that no neighbour has yet. */
public final class Coloring implements PermutationProblem {
    private final Graph graph;
    private final List<String> names;
    private final long[] adjacency;

    private Coloring(Graph graph, List<String> names) {
        this.names = names;
        this.graph = graph;
        adjacency = BitSetEvaluator.suits(graph) ? BitSetEvaluator.adjacency(graph) : new long[0];
    }

    static Parsed parsed(Graph graph, List<String> names) {
        return new Parsed(ColoringFamily.INSTANCE, new Coloring(graph, names), graph.sha256(), 0, names);
    }

    /** Returns the user's names for the vertices, or none if they are numbered. */
    List<String> names() {
        return names;
    }

    public Graph graph() {
        return graph;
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
