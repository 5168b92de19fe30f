package obbo.internal.report.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The two-sided Wilcoxon rank-sum test, or Mann and Whitney's, with mid-ranks. It is ours because the libraries are
 * exact only without ties. With ties the two tails differ, and p is twice the smaller, as in SciPy's permutation test.
 */
record RankSum(int direction, double p, boolean allTied) implements RankTest {
    /** Where the product of the two sizes is larger, the normal approximation is used. */
    static final int MOST_EXACT = 10_000;

    static RankSum of(double[] first, double[] second) {
        int[] groups = tieGroups(first, second);
        double pairs = (double) first.length * second.length;
        double u = statistic(first, second);
        if (groups.length == 1) {
            return new RankSum(0, 1, true);
        }
        double tail;
        if (pairs > MOST_EXACT) {
            tail = normalTail(groups, pairs, Math.min(u, pairs - u));
        } else {
            // Count from the nearer end, for the smaller sample: both keep the table small.
            boolean smallerIsLow = (u <= pairs / 2) == (first.length <= second.length);
            if (!smallerIsLow) {
                ArrayUtils.reverse(groups);
            }
            tail = exactTail(groups, Math.min(first.length, second.length), (int) (2 * Math.min(u, pairs - u)));
        }
        return new RankSum(Double.compare(u, pairs / 2), Math.clamp(2 * tail, SignedRank.SMALLEST_P, 1), false);
    }

    /** Returns U: of all pairs of one value from each sample, those where the first's is higher, ties counting half. */
    static double statistic(double[] first, double[] second) {
        double n = first.length;
        return Arrays.stream(Ranks.of(joined(first, second)).ranks(), 0, first.length)
                        .sum()
                - n * (n + 1) / 2;
    }

    /** Returns minus the binary logarithm of the chance that a random split gives the first sample the lowest values. */
    static double bitsOfLowest(double[] first, double[] second) {
        int left = first.length;
        for (int group : tieGroups(first, second)) {
            if (left <= group) {
                return bitsOfChoosing(first.length + second.length, first.length) - bitsOfChoosing(group, left);
            }
            left -= group;
        }
        throw new AssertionError("the groups hold both samples");
    }

    static double bitsOfChoosing(int from, int chosen) {
        double sum = 0;
        for (int i = 0; i < Math.min(chosen, from - chosen); i++) {
            sum += StrictMath.log((double) (from - i) / (i + 1));
        }
        return sum / StrictMath.log(2);
    }

    static double[] joined(double[] first, double[] second) {
        return ArrayUtils.addAll(first, second);
    }

    /** Returns the sizes of the groups of equal values, from the lowest value up. */
    private static int[] tieGroups(double[] first, double[] second) {
        double[] sorted = joined(first, second);
        Arrays.sort(sorted);
        IntStream.Builder sizes = IntStream.builder();
        int start = 0;
        for (int i = 1; i <= sorted.length; i++) {
            if (i == sorted.length || sorted[i] != sorted[start]) {
                sizes.add(i - start);
                start = i;
            }
        }
        return sizes.build().toArray();
    }

    /** Counts the ways to choose a sample group by group. {@code ways[j][v]} has j values chosen, with 2U = v so far. */
    private static double exactTail(int[] groups, int size, int twiceU) {
        double[][] ways = new double[size + 1][twiceU + 1];
        ways[0][0] = 1;
        int passed = 0;
        for (int group : groups) {
            for (int chosen = Math.min(passed, size - 1); chosen >= 0; chosen--) {
                double choices = 1;
                for (int taken = 1; taken <= Math.min(group, size - chosen); taken++) {
                    choices = choices * (group - taken + 1) / taken;
                    int rise = taken * (2 * (passed - chosen) + group - taken);
                    int reach = Math.min(twiceU - rise, 2 * chosen * (passed - chosen));
                    for (int v = 0; v <= reach; v++) {
                        ways[chosen + taken][v + rise] += choices * ways[chosen][v];
                    }
                }
            }
            passed += group;
        }
        double all = 1;
        for (int i = 0; i < size; i++) {
            all = all * (passed - i) / (i + 1);
        }
        double below = Arrays.stream(ways[size], 0, twiceU).sum();
        return Math.min(below + ways[size][twiceU], all - below) / all;
    }

    private static double normalTail(int[] groups, double pairs, double u) {
        double all = Arrays.stream(groups).sum();
        double ties = Arrays.stream(groups)
                .mapToDouble(size -> (double) size * size * size - size)
                .sum();
        double variance = pairs / 12 * (all + 1 - ties / (all * (all - 1)));
        return NormalDistribution.of(pairs / 2, Math.sqrt(variance)).cumulativeProbability(u + 0.5);
    }
}
