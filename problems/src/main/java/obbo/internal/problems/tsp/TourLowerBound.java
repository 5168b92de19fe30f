package obbo.internal.problems.tsp;

/**
 * The cities of a planar instance on a coarse grid, for a quick lower bound on a tour's length. Most opposites are too
 * long to survive, and the bound, which falls short by about 0.02% and half a unit per edge, is enough to show that. It
 * is quick because a city is one word, and because the JIT compiler turns its square roots into vector instructions.
 */
final class TourLowerBound {
    /** The edges measured at a time, whose length must fit an int, and so the size of the scratch arrays. */
    static final int STRETCH = 2048;

    /** The largest coordinate for which the sum of two squares fits an int. */
    private static final int SIDE = 32767;

    /**
     * The most by which an edge on the grid exceeds the true one, in cells: a cell's diagonal, since both ends were
     * rounded, and less than 0.01 from single precision.
     */
    private static final double SLACK = 1.43;

    /** For each city, x in the high half and y in the low half. */
    private final int[] cells;

    /** The distance that one cell stands for. */
    private final double unit;

    TourLowerBound(Coordinates plane) {
        double[] x = plane.x();
        double[] y = plane.y();
        double left = FixedPoint.least(x);
        double bottom = FixedPoint.least(y);
        double extent = 1;
        for (int city = 0; city < x.length; city++) {
            extent = Math.max(extent, Math.max(x[city] - left, y[city] - bottom));
        }
        double cell = extent / SIDE;
        cells = new int[x.length];
        for (int city = 0; city < x.length; city++) {
            cells[city] = (int) Math.round((x[city] - left) / cell) << 16 | (int) Math.round((y[city] - bottom) / cell);
        }
        unit = plane.metric() == Metric.ATT ? cell / Math.sqrt(10) : cell;
    }

    /** Returns a length that the tour has at least. It may stop once that is above the limit. */
    double leastLength(int[] order, double limit, int[] starts, int[] ends) {
        long onGrid = 0;
        double least = 0;
        int previous = order[order.length - 1];
        for (int from = 0; from < order.length && least <= limit; from += STRETCH) {
            int edges = Math.min(STRETCH, order.length - from);
            for (int i = 0; i < edges; i++) {
                ends[i] = cells[order[from + i]];
            }
            starts[0] = cells[previous];
            System.arraycopy(ends, 0, starts, 1, edges - 1);
            previous = order[from + edges - 1];
            onGrid += length(starts, ends, edges);
            // TSPLIB's rounding takes at most half a unit off an edge.
            least = ((double) onGrid - SLACK * (from + edges)) * unit - 0.5 * (from + edges);
        }
        return least;
    }

    /** Takes two arrays, since the compiler makes no vector loop of one that reads an array at i and i + 1. */
    private static int length(int[] starts, int[] ends, int edges) {
        int length = 0;
        for (int i = 0; i < edges; i++) {
            int dx = (starts[i] >> 16) - (ends[i] >> 16);
            int dy = (starts[i] & 0xffff) - (ends[i] & 0xffff);
            length += (int) (float) Math.sqrt((float) (dx * dx + dy * dy));
        }
        return length;
    }
}
