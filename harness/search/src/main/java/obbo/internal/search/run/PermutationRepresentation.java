package obbo.internal.search.run;

import java.util.SplittableRandom;
import obbo.api.problem.Evaluator;
import obbo.api.problem.PermutationProblem;
import obbo.internal.problems.util.Permutations;

/** Permutations. */
public final class PermutationRepresentation implements Representation<int[]> {
    /** In a fingerprint, these stand before the first item and after the last. */
    public static final int START = Integer.MAX_VALUE - 1;

    public static final int END = Integer.MAX_VALUE;

    private final int size;
    private final boolean circular;
    private final Evaluator evaluator;

    PermutationRepresentation(PermutationProblem problem) {
        size = problem.size();
        circular = problem.circular();
        evaluator = problem.evaluator();
    }

    @Override
    public Evaluator evaluator() {
        return evaluator;
    }

    @Override
    public int[] blank() {
        return new int[size];
    }

    @Override
    public void copy(int[] from, int[] to) {
        System.arraycopy(from, 0, to, 0, size);
    }

    @Override
    public void randomize(int[] order, SplittableRandom random) {
        Permutations.randomize(order, random);
    }

    @Override
    public double cost(int[] order, double limit) {
        return evaluator.cost(order, limit);
    }

    /**
     * Sums over the unordered pairs of neighbours, the two markers included.
     * These pairs fix the array, and a reversal changes only two of them.
     */
    @Override
    public long fingerprint(int[] order) {
        long sum = 0;
        int previous = START;
        for (int item : order) {
            sum += pair(previous, item);
            previous = item;
        }
        return sum + pair(previous, END);
    }

    /** Returns what reversing the items from head to tail, which stand between two others, adds to the fingerprint. */
    public static long fingerprintChange(int before, int head, int tail, int after) {
        return pair(before, tail) + pair(head, after) - pair(before, head) - pair(tail, after);
    }

    private static long pair(int a, int b) {
        return Representation.mix((long) Math.min(a, b) << 32 | Math.max(a, b));
    }

    @Override
    public double distance(int[] one, int[] other) {
        int[] positions = new int[size];
        Permutations.invert(other, positions);
        int pairs = circular ? size : size - 1;
        int lacking = 0;
        for (int i = 0; i < pairs; i++) {
            int apart = Math.abs(positions[one[i]] - positions[one[(i + 1) % size]]);
            if (apart != 1 && !(circular && apart == size - 1)) {
                lacking++;
            }
        }
        return (double) lacking / Math.max(1, pairs);
    }

    @Override
    public boolean contains(int[] order) {
        return Permutations.isPermutation(order, size);
    }
}
