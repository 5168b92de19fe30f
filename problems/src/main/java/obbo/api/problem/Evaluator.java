package obbo.api.problem;

import obbo.internal.problems.util.Permutations;

/**
 * Measures orders for one run on one thread, so it may keep buffers. If it is also {@link AutoCloseable}, it is closed
 * when its run ends, however that ends.
 *
 * <p>Each method gets a {@code limit}: the caller has no use for a cost above it. A cost up to the limit must be
 * exact. In place of a higher one, any number above the limit will do, so an evaluator may give up early.
 *
 * <p>The methods for {@linkplain Move moves} get the order and its present {@code cost}, and leave the order as it was.
 * By default they measure the whole changed order. Override those for which you know a delta, the change in cost:
 *
 * <pre>{@code
 * public double costAfterSwap(int[] order, double cost, int from, int to, double limit) {
 *     return cost - price[from][order[from]] - price[to][order[to]] + price[from][order[to]] + price[to][order[from]];
 * }
 * }</pre>
 */
public interface Evaluator {
    /** Returns the cost of an order. */
    double cost(int[] order, double limit);

    /** Returns the cost after a {@linkplain Move#REVERSAL reversal}, where {@code from < to}. */
    default double costAfterReversal(int[] order, double cost, int from, int to, double limit) {
        // Written out, since going through Move makes BBO on 200 items measurably slower.
        Permutations.reverse(order, from, to);
        double after = cost(order, limit);
        Permutations.reverse(order, from, to);
        return after;
    }

    /** Returns the cost after a {@linkplain Move#SWAP swap}, where {@code from < to}. */
    default double costAfterSwap(int[] order, double cost, int from, int to, double limit) {
        return costInFull(Move.SWAP, order, from, to, limit);
    }

    /** Returns the cost after an {@linkplain Move#INSERTION insertion}, where either position may be the greater. */
    default double costAfterInsertion(int[] order, double cost, int from, int to, double limit) {
        return costInFull(Move.INSERTION, order, from, to, limit);
    }

    private double costInFull(Move move, int[] order, int from, int to, double limit) {
        move.apply(order, from, to);
        double after = cost(order, limit);
        move.apply(order, to, from);
        return after;
    }
}
