package obbo.internal.problems.coloring;

import java.util.Arrays;
import obbo.api.problem.Canvas;

/** Draws a colouring with the vertices on a circle, sorted by colour, and a gap after each colour. */
final class CircleLayout {
    /** A larger graph would be a grey disc. */
    private static final int MOST_VERTICES = 150;

    private static final int MOST_EDGES = 2500;
    private static final double LABEL_RADIUS = 1.11;

    private CircleLayout() {}

    static void draw(Graph graph, int[] colors, Canvas canvas) {
        if (graph.vertices() > MOST_VERTICES || graph.edges() > MOST_EDGES) {
            return;
        }
        int count = Arrays.stream(colors).max().orElse(0) + 1;
        double step = 2 * Math.PI / (colors.length + count);
        double[] x = new double[colors.length];
        double[] y = new double[colors.length];
        int slot = 0;
        for (int color = 0; color < count; color++) {
            int first = slot;
            for (int vertex = 0; vertex < colors.length; vertex++) {
                if (colors[vertex] == color) {
                    x[vertex] = StrictMath.sin(slot * step);
                    y[vertex] = StrictMath.cos(slot * step);
                    canvas.dot(x[vertex], y[vertex], color);
                    slot++;
                }
            }
            double middle = (first + slot - 1) * step / 2;
            canvas.label(
                    LABEL_RADIUS * StrictMath.sin(middle),
                    LABEL_RADIUS * StrictMath.cos(middle),
                    Integer.toString(color + 1));
            slot++;
        }
        for (int vertex = 0; vertex < colors.length; vertex++) {
            for (int other : graph.neighbors(vertex)) {
                if (other > vertex) {
                    canvas.line(x[vertex], y[vertex], x[other], y[other]);
                }
            }
        }
        canvas.caption("Vertices of one colour lie together, beside its number.");
    }
}
