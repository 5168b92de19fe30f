package obbo.internal.report.stats;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Friedman's test with the tie correction, and Nemenyi's test after it.
 *
 * @param meanRanks of each column, where 1 is the lowest of a row
 * @param criticalDifference how far apart two mean ranks must be for Nemenyi's test
 */
public record Friedman(int rows, double[] meanRanks, double statistic, double p, double criticalDifference) {
    private static final double REACH = 8;
    private static final double STEP = 0.125;

    /** Tests one or more rows, which have the same two or more columns. */
    public static Friedman of(List<double[]> rows) {
        return of(rows, criticalRange(rows.getFirst().length));
    }

    /** Returns the p-value alone, which takes far less time. */
    static double p(List<double[]> rows) {
        return of(rows, Double.NaN).p();
    }

    private static Friedman of(List<double[]> rows, double criticalRange) {
        int k = rows.getFirst().length;
        double n = rows.size();
        double[] sums = new double[k];
        double ties = 0;
        for (double[] row : rows) {
            Ranks ranks = Ranks.of(row);
            Arrays.setAll(sums, column -> sums[column] + ranks.ranks()[column]);
            ties += ranks.ties();
        }
        double spread = 0;
        for (double sum : sums) {
            spread += (sum - n * (k + 1) / 2) * (sum - n * (k + 1) / 2);
        }
        double statistic = spread == 0 ? 0 : 12 * spread / (n * k * (k + 1) - ties / (k - 1));
        return new Friedman(
                rows.size(),
                Arrays.stream(sums).map(sum -> sum / n).toArray(),
                statistic,
                tail(statistic, k),
                criticalRange * Math.sqrt(k * (k + 1) / (12 * n)));
    }

    private static double tail(double statistic, int columns) {
        return ChiSquaredDistribution.of(columns - 1).survivalProbability(statistic);
    }

    public boolean significant() {
        return p <= Holm.LEVEL;
    }

    /** Tells whether the test could be significant at all, as it would be if every row had the same order. */
    public boolean hasEnoughRows() {
        return tail((double) rows * (meanRanks.length - 1), meanRanks.length) <= Holm.LEVEL;
    }

    /** Tells whether one column ranks significantly lower than another. No pair does unless Friedman's test allows. */
    public boolean beats(int column, int other) {
        return significant() && meanRanks[other] - meanRanks[column] > criticalDifference;
    }

    /** Returns the 95% point of the range of k standard normal values, found by bisection. */
    static double criticalRange(int k) {
        double low = 0;
        double high = 2 * REACH;
        while (high - low > 1e-7) {
            double middle = (low + high) / 2;
            if (rangeBelow(middle, k) < 1 - Holm.LEVEL) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Integrates over where the lowest value lies; the others must all lie within the range above it. */
    private static double rangeBelow(double range, int k) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double sum = 0;
        for (double lowest = -REACH; lowest <= REACH; lowest += STEP) {
            sum += normal.density(lowest) * StrictMath.pow(normal.probability(lowest, lowest + range), k - 1);
        }
        return k * sum * STEP;
    }
}
