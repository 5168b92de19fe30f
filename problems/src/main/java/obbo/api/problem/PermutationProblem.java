package obbo.api.problem;

/**
 * A problem whose solutions are orders of the items {@code 0} to {@code size() - 1}. For a closed tour with weights on its
 * edges, {@link TourProblem} does more of the work.
 *
 * <pre>{@code
 * record Assignment(double[][] price) implements PermutationProblem {
 *     public int size() { return price.length; }
 *     public double cost(int[] order) { return IntStream.range(0, size()).mapToDouble(i -> price[i][order[i]]).sum(); }
 * }
 * }</pre>
 */
public non-sealed interface PermutationProblem extends Problem<int[]> {
    /** Casts the problem. Every {@code Problem<int[]>} is a {@code PermutationProblem}. */
    static PermutationProblem of(Problem<int[]> problem) {
        return (PermutationProblem) problem;
    }
    /** Tells whether the last item is followed by the first, as in a tour. This picks the oppositions to compare. */
    default boolean circular() {
        return false;
    }

    /**
     * Tells whether the cost depends on where each item stands, as in an assignment, and not on which items follow each
     * other. The matched control then counts an opposite's changed positions in place of its broken pairs.
     */
    default boolean positionsMatter() {
        return false;
    }

    /** Returns a new evaluator for one run. Override it to offer something faster than {@link #cost}. */
    default Evaluator evaluator() {
        return (order, limit) -> cost(order);
    }
}
