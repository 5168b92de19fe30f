package obbo.internal.search.algorithm.vector;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The recombination weights and learning rates of CMA-ES, by Table 1 of Hansen's tutorial (2016). */
final class CmaParameters {
    /** One for each rank. The better half's are positive and add up to 1; the negative ones make the update active. */
    final double[] weights;

    /** mu_eff, the number of parents that equal weights would need for the same variance. */
    final double effectiveParents;

    /** c_sigma and d_sigma. */
    final double stepPathRate;

    final double stepDamping;

    /** c_c, c_1 and c_mu. */
    final double covariancePathRate;

    final double rankOneRate;
    final double rankMuRate;

    /** The mean length of a vector of standard normal numbers. */
    final double expectedLength;

    CmaParameters(int dimensions, int population) {
        double n = dimensions;
        double[] raw = IntStream.rangeClosed(1, population)
                .mapToDouble(rank -> StrictMath.log((population + 1) / 2.0) - StrictMath.log(rank))
                .toArray();
        double[] positive = Arrays.stream(raw).filter(weight -> weight > 0).toArray();
        double[] negative = Arrays.stream(raw).filter(weight -> weight < 0).toArray();
        double mu = effectiveCount(positive);
        effectiveParents = mu;
        stepPathRate = (mu + 2) / (n + mu + 5);
        stepDamping = 1 + 2 * Math.max(0, Math.sqrt((mu - 1) / (n + 1)) - 1) + stepPathRate;
        covariancePathRate = (4 + mu / n) / (n + 4 + 2 * mu / n);
        rankOneRate = 2 / ((n + 1.3) * (n + 1.3) + mu);
        rankMuRate = Math.min(1 - rankOneRate, 2 * (mu - 2 + 1 / mu) / ((n + 2) * (n + 2) + mu));
        expectedLength = Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n));
        // The last of these three limits keeps the covariance matrix positive definite.
        double negativeTotal = Math.min(
                Math.min(1 + rankOneRate / rankMuRate, 1 + 2 * effectiveCount(negative) / (mu + 2)),
                (1 - rankOneRate - rankMuRate) / (n * rankMuRate));
        double positiveScale = 1 / sum(positive);
        double negativeScale = negativeTotal / -sum(negative);
        weights = Arrays.stream(raw)
                .map(weight -> weight * (weight > 0 ? positiveScale : negativeScale))
                .toArray();
    }

    private static double effectiveCount(double[] weights) {
        return sum(weights)
                * sum(weights)
                / sum(Arrays.stream(weights).map(w -> w * w).toArray());
    }

    /** A stream's own sum is compensated in a way that Java does not fix. */
    private static double sum(double[] values) {
        return Arrays.stream(values).reduce(0, Double::sum);
    }
}
