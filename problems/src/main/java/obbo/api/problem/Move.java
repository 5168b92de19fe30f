package obbo.api.problem;

import obbo.internal.problems.util.Permutations;

/**
 * A small change to a permutation, given by two positions. A problem may measure each by its
 * {@linkplain Evaluator delta}.
 *
 * <pre>{@code
 * int[] order = {0, 1, 2, 3, 4};
 * Move.INSERTION.apply(order, 1, 3); // 0 2 3 1 4
 * }</pre>
 */
public enum Move {
    /** Reverses the items between the positions, both included. It is also called an inversion, or 2-opt. */
    REVERSAL,
    /** Exchanges the items at the positions. */
    SWAP,
    /** Takes the item at {@code from} out, and puts it back so that it stands at {@code to}. */
    INSERTION;

    /** Changes an order in place. The same move with the positions exchanged undoes it. */
    public void apply(int[] order, int from, int to) {
        int low = Math.min(from, to);
        int high = Math.max(from, to);
        int moved = order[from];
        switch (this) {
            case REVERSAL -> Permutations.reverse(order, low, high);
            case SWAP -> order[from] = order[to];
            case INSERTION ->
                System.arraycopy(order, from < to ? low + 1 : low, order, from < to ? low : low + 1, high - low);
        }
        order[to] = moved;
    }

    /**
     * Returns the cost that an order would have after this move, by the evaluator's method for it.
     *
     * @param cost the cost of the order as it is
     * @param limit see {@link Evaluator}
     */
    public double costAfter(Evaluator evaluator, int[] order, double cost, int from, int to, double limit) {
        if (from == to) {
            return cost;
        }
        return switch (this) {
            case REVERSAL -> evaluator.costAfterReversal(order, cost, Math.min(from, to), Math.max(from, to), limit);
            case SWAP -> evaluator.costAfterSwap(order, cost, Math.min(from, to), Math.max(from, to), limit);
            case INSERTION -> evaluator.costAfterInsertion(order, cost, from, to, limit);
        };
    }
}
