package obbo.internal.report.stats;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The two-sided Wilcoxon signed-rank test, with zeros dropped and mid-ranks. It is ours because the libraries are
 * exact only without ties, and counts of colours are nearly all ties.
 *
 * @param lower how many differences are negative
 * @param higher how many are positive
 * @param direction -1 if the negative differences hold more of the ranks, 1 if the positive do, else 0
 */
public record SignedRank(int lower, int higher, int direction, double p) implements RankTest {
    /** With more differences than this, zeros aside, the normal approximation is used. */
    static final int MOST_EXACT = 200;

    /** Keeps a p-value from underflowing to 0, which it never is. */
    static final double SMALLEST_P = 1e-300;

    public static SignedRank of(double[] differences) {
        double[] signed = Arrays.stream(differences).filter(value -> value != 0).toArray();
        Ranks ranks = Ranks.of(Arrays.stream(signed).map(Math::abs).toArray());
        int n = signed.length;
        int higher = 0;
        double positive = 0;
        for (int i = 0; i < n; i++) {
            if (signed[i] > 0) {
                higher++;
                positive += ranks.ranks()[i];
            }
        }
        double negative = n * (n + 1.0) / 2 - positive;
        double smaller = Math.min(positive, negative);
        double tail = n <= MOST_EXACT ? exactTail(ranks, smaller) : normalTail(ranks, smaller);
        return new SignedRank(
                n - higher, higher, Double.compare(positive, negative), Math.clamp(2 * tail, SMALLEST_P, 1));
    }

    @Override
    public boolean allTied() {
        return lower + higher == 0;
    }

    /** Returns the smallest p-value that so many differences can give. */
    public static double smallestP(int differences) {
        return Math.min(1, Math.scalb(2.0, -differences));
    }

    /** Counts the ways to pick ranks whose sum is at most the limit. Mid-ranks are doubled to make them whole. */
    private static double exactTail(Ranks ranks, double limit) {
        int scale = ranks.ties() == 0 ? 1 : 2;
        int[] whole = Arrays.stream(ranks.ranks())
                .mapToInt(rank -> (int) (scale * rank))
                .sorted()
                .toArray();
        double[] ways = new double[(int) (scale * limit) + 1];
        ways[0] = 1;
        int reach = 0;
        for (int rank : whole) {
            reach = Math.min(reach + rank, ways.length - 1);
            for (int sum = reach; sum >= rank; sum--) {
                ways[sum] += ways[sum - rank];
            }
        }
        return Math.scalb(Arrays.stream(ways).reduce(0, Double::sum), -whole.length);
    }

    private static double normalTail(Ranks ranks, double limit) {
        double n = ranks.ranks().length;
        double variance = n * (n + 1) * (2 * n + 1) / 24 - ranks.ties() / 48;
        return NormalDistribution.of(n * (n + 1) / 4, Math.sqrt(variance)).cumulativeProbability(limit + 0.5);
    }
}
