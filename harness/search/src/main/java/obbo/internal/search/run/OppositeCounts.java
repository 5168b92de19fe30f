package obbo.internal.search.run;

import java.util.Arrays;

/**
 * How many opposites were tried and kept, in bins of generations that are the same for all runs: one each for 0 to 7,
 * then four to every doubling. Both arrays end at the last bin with a jump. An opposite is kept if it survives and
 * was not in the population already.
 */
public record OppositeCounts(long[] tried, long[] kept) {
    static int binOf(long generation) {
        int dropped = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(generation) - 3);
        return 4 * dropped + (int) (generation >>> dropped);
    }

    public static long firstGenerationOf(int bin) {
        return bin < 8 ? bin : (4L + bin % 4) << (bin / 4 - 1);
    }

    public long totalTried() {
        return Arrays.stream(tried).sum();
    }

    public long totalKept() {
        return Arrays.stream(kept).sum();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OppositeCounts counts
                && Arrays.equals(tried, counts.tried)
                && Arrays.equals(kept, counts.kept);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(kept);
    }
}
