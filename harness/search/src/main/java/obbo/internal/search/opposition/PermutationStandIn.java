package obbo.internal.search.opposition;

/** Draws a random change to a permutation that is as large as the change which its opposite makes. */
interface PermutationStandIn {
    /**
     * Fills {@code standIn}. It differs from the individual unless the opposite is the same solution.
     *
     * @param positions where each item stands in the opposite
     */
    void draw(int[] individual, int[] opposite, int[] positions, int[] standIn);
}
