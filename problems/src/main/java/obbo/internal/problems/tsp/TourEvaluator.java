package obbo.internal.problems.tsp;

import obbo.api.problem.Evaluator;
import org.jspecify.annotations.Nullable;

/** Measures whole tours quickly, and gives up early above the limit. Moves are measured as on any tour. */
final class TourEvaluator implements Evaluator {
    /** Edges measured between looks at the limit. */
    private static final int STRIDE = 512;

    private final Tsp tsp;
    private final Evaluator deltas;
    private final @Nullable TourLowerBound lowerBound;
    private final int[] starts;
    private final int[] ends;

    TourEvaluator(Tsp tsp, Evaluator deltas, @Nullable TourLowerBound lowerBound) {
        this.deltas = deltas;
        this.tsp = tsp;
        this.lowerBound = lowerBound;
        starts = new int[lowerBound == null ? 0 : Math.min(tsp.size(), TourLowerBound.STRETCH)];
        ends = new int[starts.length];
    }

    @Override
    public double cost(int[] order, double limit) {
        if (lowerBound != null && limit < Double.POSITIVE_INFINITY) {
            double least = lowerBound.leastLength(order, limit, starts, ends);
            if (least > limit) {
                return least;
            }
        }
        int last = order.length - 1;
        long length = tsp.distance(order[last], order[0]);
        for (int from = 0; from < last && (double) length <= limit; from += STRIDE) {
            length += path(order, from, Math.min(from + STRIDE, last));
        }
        return (double) length;
    }

    @Override
    public double costAfterReversal(int[] order, double cost, int from, int to, double limit) {
        return deltas.costAfterReversal(order, cost, from, to, limit);
    }

    @Override
    public double costAfterSwap(int[] order, double cost, int from, int to, double limit) {
        return deltas.costAfterSwap(order, cost, from, to, limit);
    }

    @Override
    public double costAfterInsertion(int[] order, double cost, int from, int to, double limit) {
        return deltas.costAfterInsertion(order, cost, from, to, limit);
    }

    /** Returns the length from one position to a later one. The usual cases have loops without a branch. */
    private long path(int[] order, int from, int to) {
        long length = 0;
        int[] table = tsp.table();
        if (table != null) {
            for (int i = from; i < to; i++) {
                length += table[order[i] * order.length + order[i + 1]];
            }
        } else if (tsp.distances() instanceof Coordinates plane && plane.metric() == Metric.EUC_2D) {
            for (int i = from; i < to; i++) {
                length += plane.euclidean(order[i], order[i + 1]);
            }
        } else {
            for (int i = from; i < to; i++) {
                length += tsp.distance(order[i], order[i + 1]);
            }
        }
        return length;
    }
}
