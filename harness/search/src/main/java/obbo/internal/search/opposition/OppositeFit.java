package obbo.internal.search.opposition;

import java.util.Arrays;
import obbo.internal.problems.instance.Vectors;
import org.hipparchus.util.MathArrays;

/**
 * The line that best leads from a jump's individuals x to their opposites o: o = n + b(x - m) + r, where m and n are their
 * means and r is each individual's residual. A mirror has the slope b = -1, a fresh draw 0 and a mutation 1.
 *
 * <p>An estimate's noise would make the stand-ins worse than the opposites, and so flatter any move. A simpler line is
 * therefore kept unless the data reject it.
 */
final class OppositeFit {
    /**
     * By how many standard errors the data must depart from b = 1 and n = m. At 0 heavy-tailed steps beat their stand-ins by a
     * fifth, and at 3 a weak pull toward the best does.
     */
    private static final double REJECTING = 1.5;

    /** By how many a slope must be below 0 to be a mirror's, and how many must fit between 0 and 1 for it to say anything. */
    private static final double CERTAIN = 3;

    final double[] mean;
    final double[] oppositeMean;
    /** For each individual, x - m. */
    final double[][] deviations;

    final double[][] residuals;
    final double slope;

    /** Takes the slope of the last jump, which stands if the population has become too tight to show one. */
    OppositeFit(double[][] individuals, double[][] opposites, double lastSlope) {
        mean = meanOf(individuals);
        deviations = less(individuals, mean);
        double[] measuredMean = meanOf(opposites);
        double[][] oppositeDeviations = less(opposites, measuredMean);
        slope = slopeOf(oppositeDeviations, lastSlope);
        residuals = oppositeDeviations;
        for (int rank = 0; rank < residuals.length; rank++) {
            Vectors.addMultiple(residuals[rank], -slope, deviations[rank]);
        }
        double[] shift = MathArrays.ebeSubtract(measuredMean, mean);
        boolean inPlace = slope == 1 && !isSignificant(shift);
        oppositeMean = inPlace ? mean : measuredMean;
        for (int rank = 0; inPlace && rank < residuals.length; rank++) {
            Vectors.addMultiple(residuals[rank], 1, shift);
        }
    }

    /** Least squares with each coordinate in units of its spread, and a standard error that is clustered by individual. */
    private double slopeOf(double[][] oppositeDeviations, double lastSlope) {
        int size = deviations.length;
        double[] weights = inverseSquares(deviations);
        double[] products = new double[size];
        double[] squares = new double[size];
        double allProducts = 0;
        double allSquares = 0;
        for (int rank = 0; rank < size; rank++) {
            for (int i = 0; i < weights.length; i++) {
                double weighted = weights[i] * deviations[rank][i];
                products[rank] += weighted * oppositeDeviations[rank][i];
                squares[rank] += weighted * deviations[rank][i];
            }
            allProducts += products[rank];
            allSquares += squares[rank];
        }
        double estimate = allProducts / allSquares;
        double scatter = 0;
        for (int rank = 0; rank < size; rank++) {
            double score = products[rank] - estimate * squares[rank];
            scatter += score * score;
        }
        double error = Math.sqrt(scatter) / allSquares;
        if (!(CERTAIN * error < 1)) {
            return lastSlope; // A mirror, a draw and a mutation would all look alike. This also takes NaN.
        }
        if (Math.abs(estimate - 1) <= REJECTING * error) {
            return 1;
        }
        if (estimate < -CERTAIN * error) {
            return estimate;
        }
        // As the population tightens, a scattering mirror fades into its noise. That is no evidence that it has gone.
        boolean mirrorStands = lastSlope < 0 && estimate - lastSlope <= CERTAIN * error;
        return mirrorStands ? lastSlope : Math.max(0, estimate);
    }

    /** Tests the shift of the mean against the residuals' spread, by the normal approximation of chi-squared. */
    private boolean isSignificant(double[] shift) {
        int size = residuals.length;
        double[] weights = inverseSquares(residuals);
        double chiSquared = 0;
        int freedom = 0;
        for (int i = 0; i < shift.length; i++) {
            if (weights[i] == 0 && shift[i] != 0) {
                return true;
            }
            chiSquared += shift[i] * shift[i] * weights[i] * size * (size - 1);
            freedom += weights[i] > 0 ? 1 : 0;
        }
        return chiSquared > freedom + REJECTING * Math.sqrt(2.0 * freedom);
    }

    /** Returns 1 over each coordinate's sum of squares, or 0 where that is 0. */
    private static double[] inverseSquares(double[][] vectors) {
        double[] sums = new double[vectors[0].length];
        for (double[] vector : vectors) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += vector[i] * vector[i];
            }
        }
        Arrays.setAll(sums, i -> sums[i] < Double.MIN_NORMAL ? 0 : 1 / sums[i]);
        return sums;
    }

    /** Sums the distances from the first vector, so that a coordinate on which all agree has exactly that mean. */
    private static double[] meanOf(double[][] vectors) {
        double[] first = vectors[0];
        double[] mean = new double[first.length];
        for (double[] vector : vectors) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += vector[i] - first[i];
            }
        }
        Arrays.setAll(mean, i -> first[i] + mean[i] / vectors.length);
        return mean;
    }

    private static double[][] less(double[][] vectors, double[] mean) {
        double[][] differences = new double[vectors.length][];
        Arrays.setAll(differences, rank -> MathArrays.ebeSubtract(vectors[rank], mean));
        return differences;
    }
}
