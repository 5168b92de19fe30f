package obbo.internal.problems.util;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import obbo.api.random.Draws;

/** Operations on permutations of {@code 0} to {@code n - 1}. */
public final class Permutations {
    private Permutations() {}

    public static int[] identity(int size) {
        return IntStream.range(0, size).toArray();
    }

    /** Returns the numbers from 0 up to a size, in the order of rising keys. Those with equal keys keep their order. */
    public static int[] sortedBy(int size, IntToDoubleFunction key) {
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Fills the array with a uniformly random permutation, whatever it held. */
    public static void randomize(int[] order, SplittableRandom random) {
        for (int i = 0; i < order.length; i++) {
            int j = Draws.below(random, i + 1);
            order[i] = order[j];
            order[j] = i;
        }
    }

    /** Reverses the positions {@code from} to {@code to}, both included. */
    public static void reverse(int[] order, int from, int to) {
        for (int i = from, j = to; i < j; i++, j--) {
            int item = order[i];
            order[i] = order[j];
            order[j] = item;
        }
    }

    /** Fills {@code positions} with where each item stands in the order. */
    public static void invert(int[] order, int[] positions) {
        for (int i = 0; i < order.length; i++) {
            positions[order[i]] = i;
        }
    }

    public static boolean isPermutation(int[] order, int size) {
        boolean[] seen = new boolean[size];
        for (int item : order) {
            if (item < 0 || item >= size || seen[item]) {
                return false;
            }
            seen[item] = true;
        }
        return order.length == size;
    }
}
