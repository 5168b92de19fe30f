package obbo.internal.report.stats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The test of a race: Friedman's, and after it Conover's comparison of each column with the best. As in F-Race, nothing corrects
 * for the many tests, since a race has to drop candidates quickly and makes no claim about them.
 *
 * @param rankSums of each column, where the lowest of a row has rank 1
 * @param criticalDifference by how much a sum must exceed the least to be worse; infinite if Friedman's test finds nothing
 */
public record Conover(double[] rankSums, double criticalDifference) {
    /** Tests one or more rows, which have the same columns. */
    public static Conover of(List<double[]> rows) {
        int k = rows.getFirst().length;
        double n = rows.size();
        double[] sums = new double[k];
        double squares = 0;
        for (double[] row : rows) {
            double[] ranks = Ranks.of(row).ranks();
            for (int column = 0; column < k; column++) {
                sums[column] += ranks[column];
                squares += ranks[column] * ranks[column];
            }
        }
        double freedom = (n - 1) * (k - 1);
        if (freedom == 0 || Friedman.p(rows) > Holm.LEVEL) {
            return new Conover(sums, Double.POSITIVE_INFINITY);
        }
        double residual =
                n * squares - Arrays.stream(sums).map(sum -> sum * sum).sum();
        return new Conover(sums, Student.critical(freedom, Holm.LEVEL) * Math.sqrt(2 * residual / freedom));
    }

    /** Returns the columns that are worse than the best. */
    public BitSet worse() {
        double least = Arrays.stream(rankSums).min().orElseThrow();
        BitSet worse = new BitSet();
        for (int column = 0; column < rankSums.length; column++) {
            worse.set(column, rankSums[column] - least > criticalDifference);
        }
        return worse;
    }
}
