package obbo.internal.search.algorithm;

import java.util.SplittableRandom;
import obbo.api.random.Draws;

/** BBO's two roulette wheels over the ranks 0 to N - 1. */
final class Roulette {
    private final int size;
    private final long total;

    Roulette(int size) {
        this.size = size;
        total = (long) size * (size + 1) / 2;
    }

    /** Draws rank k with weight k + 1. The running sums are triangular numbers, so a square root finds the slot. */
    int receiver(SplittableRandom random) {
        return ((int) Math.sqrt((double) (8 * Draws.below(random, total) + 1)) - 1) >> 1;
    }

    /** Draws rank k with weight N - k. */
    int donor(SplittableRandom random) {
        return size - 1 - receiver(random);
    }
}
