package obbo.internal.problems.coloring;

import java.util.List;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;

/** The two families of DIMACS graphs that follow from their names, numbered as the files are. */
final class GeneratedGraphs {
    /** The largest members that stay within {@link Limits#EDGES}. */
    private static final int LARGEST_BOARD = 229;

    private static final int LAST_MYCIELSKI = 15;

    private GeneratedGraphs() {}

    /** Returns the squares of a board, row by row, joined if a queen moves from one to the other. */
    static Parsed queen(long squaresOnSide, Input input) {
        int side = input.within(squaresOnSide, 2, LARGEST_BOARD, "squares on a side");
        int[][] directions = {{0, 1}, {1, -1}, {1, 0}, {1, 1}};
        GraphBuilder edges = new GraphBuilder(input);
        for (int square = 0; square < side * side; square++) {
            for (int[] step : directions) {
                int row = square / side + step[0];
                int column = square % side + step[1];
                for (; row < side && column >= 0 && column < side; row += step[0], column += step[1]) {
                    edges.add(square, row * side + column);
                }
            }
        }
        return Coloring.parsed(edges.build(side * side), List.of());
    }

    /** Returns one edge after {@code level - 1} of Mycielski's steps, each of which adds shadows and then a hub. */
    static Parsed mycielski(long level, Input input) {
        int steps = input.within(level, 1, LAST_MYCIELSKI, "levels") - 1;
        GraphBuilder edges = new GraphBuilder(input);
        edges.add(0, 1);
        Graph graph = edges.build(2);
        for (int step = 0; step < steps; step++) {
            int old = graph.vertices();
            for (int vertex = 0; vertex < old; vertex++) {
                for (int neighbor : graph.neighbors(vertex)) {
                    edges.add(old + vertex, neighbor);
                }
                edges.add(old + vertex, 2 * old);
            }
            graph = edges.build(2 * old + 1);
        }
        return Coloring.parsed(graph, List.of());
    }
}
