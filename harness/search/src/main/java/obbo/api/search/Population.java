package obbo.api.search;

import obbo.api.problem.Move;

/**
 * A run's individuals by rank, with 0 the best. They stay as they are until the breeder returns.
 *
 * <p>Each offer counts as one evaluation, and is ignored once the run has ended. The harness implements this
 * interface and may add to it.
 *
 * <pre>{@code
 * for (int rank = 0; rank < population.size(); rank++) {
 *     population.offerMove(rank, Move.SWAP, Draws.below(random, items), Draws.below(random, items));
 * }
 * }</pre>
 *
 * @param <S> the type of a solution
 */
public interface Population<S> {
    /** Returns the number of individuals. */
    int size();

    /** Returns an individual, which must be neither changed nor kept past this generation. */
    S get(int rank);

    /** Returns an individual's cost. */
    double cost(int rank);

    /**
     * Offers a child. It is copied if it is wanted, so the array may be reused.
     *
     * @param rank the individual that the child would replace under the rules {@code better} and {@code child}
     */
    void offer(int rank, S child);

    /**
     * Offers the individual with the positions {@code from} to {@code to} reversed, both included, for permutations
     * only. The child is measured by its difference where the problem allows, and built only if it survives.
     */
    void offerReversal(int rank, int from, int to);

    /** Offers the individual after a move, for permutations only. The child is measured by its delta, if there is one. */
    default void offerMove(int rank, Move move, int from, int to) {
        throw new UnsupportedOperationException("this population takes no moves; they are for permutations only");
    }

    /** Returns where an item stands in an individual, for permutations only. */
    int positionOf(int rank, int item);

    /** Returns the item at a position, for permutations only. Unlike {@link #get}, this never builds the individual. */
    int itemAt(int rank, int position);
}
