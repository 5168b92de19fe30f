package obbo.internal.search.localsearch.qap;

import obbo.api.random.Draws;
import obbo.api.search.Run;
import obbo.internal.problems.qap.Qap;

/** Taillard's robust tabu search: always the best swap, unless it takes both items back to where they were a short while ago. */
final class RobustTabu {
    private final Run<int[]> run;
    private final SwapTable table;
    private final int size;

    /** By position and item: the step until which the item may not come back. */
    private final long[][] barredUntil;

    private long step;

    RobustTabu(Run<int[]> run) {
        this.run = run;
        table = new SwapTable((Qap) run.problem());
        size = run.problem().size();
        barredUntil = new long[size][size];
    }

    /** Replaces an order of a cost by the best that so many steps reach, and returns its cost. */
    double improve(int[] order, double startCost, long steps) {
        table.load(order);
        double cost = startCost;
        double best = cost;
        step += 2L * size; // The bars of the last search run out.
        for (long end = step + steps; step < end && run.spend((long) size * (size - 1) / 2); step++) {
            int pair = bestSwap(best - cost);
            if (pair < 0) {
                continue;
            }
            int r = pair / size;
            int s = pair % size;
            cost += table.deltas(r)[s];
            barredUntil[r][table.order()[r]] = step + tenure();
            barredUntil[s][table.order()[s]] = step + tenure();
            table.swap(r, s);
            if (cost < best) {
                best = cost;
                System.arraycopy(table.order(), 0, order, 0, size);
                run.found(order, best);
            }
        }
        return best;
    }

    private int tenure() {
        return 2 + size / 10 + Draws.below(run.random(), size);
    }

    /** Returns the positions as r times the size plus s, or -1. A barred swap is allowed if its delta is below a record. */
    private int bestSwap(double record) {
        int[] order = table.order();
        double least = Double.POSITIVE_INFINITY;
        int pair = -1;
        for (int r = 1; r < size; r++) {
            double[] deltas = table.deltas(r);
            for (int s = 0; s < r; s++) {
                if (deltas[s] < least
                        && (deltas[s] < record
                                || barredUntil[r][order[s]] <= step
                                || barredUntil[s][order[r]] <= step)) {
                    least = deltas[s];
                    pair = r * size + s;
                }
            }
        }
        return pair;
    }
}
