package obbo.internal.search.algorithm.vector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import obbo.internal.problems.instance.Vectors;
import org.hipparchus.util.MathArrays;

/**
 * The normal distribution of CMA-ES from one start to the next restart: its mean, step size and covariance, and the
 * evolution paths that adapt them. Steps are measured in widths of the box, so the coordinates may differ in scale.
 *
 * <p>It knows no walls. A point that it draws may lie anywhere, and {@link CmaEs} penalises one outside the box.
 */
final class SearchDistribution {
    private static final double FIRST_STEP_SIZE = 0.2;
    /** Far below the tutorial's 1e-12, so that a run can go on to the last digit, and hit an optimum of exactly 0. */
    private static final double SMALLEST_STEP = 1e-20 * FIRST_STEP_SIZE;

    private static final double LARGEST_STEP = 1e4 * FIRST_STEP_SIZE;

    private final int dimensions;
    private final double[] widths;
    private final CmaParameters parameters;
    private final Covariance covariance;
    private final double[] mean;
    private final double[] stepPath;
    private final double[] covariancePath;

    /** For each place, the step from the mean before it is scaled, and its squared length in the covariance's metric. */
    private final double[][] steps;

    private final double[] squaredLengths;

    /** The places whose steps were not drawn from this distribution. */
    private final BitSet injected = new BitSet();

    /** The decomposition takes n^3 operations, and the matrix changes little in this many generations. */
    private final int generationsPerDecomposition;

    private double stepSize = FIRST_STEP_SIZE;
    private long generation;
    private boolean singular;

    SearchDistribution(double[] start, double[] widths, int population, Factor factor) {
        dimensions = start.length;
        this.widths = widths;
        parameters = new CmaParameters(dimensions, population);
        covariance = new Covariance(dimensions, factor);
        mean = start.clone();
        stepPath = new double[dimensions];
        covariancePath = new double[dimensions];
        steps = new double[population][dimensions];
        squaredLengths = new double[population];
        generationsPerDecomposition =
                (int) Math.ceil(0.5 / (dimensions * (parameters.rankOneRate + parameters.rankMuRate)));
    }

    /** Returns the standard deviation of a coordinate. */
    double deviation(int coordinate) {
        return stepSize * covariance.deviation(coordinate) * widths[coordinate];
    }

    /** Draws the point of a place. */
    void draw(int place, double[] point, SplittableRandom random) {
        double[] step = steps[place];
        squaredLengths[place] = covariance.factor.draw(step, random);
        injected.clear(place);
        for (int i = 0; i < dimensions; i++) {
            point[i] = mean[i] + stepSize * widths[i] * step[i];
        }
    }

    /**
     * Puts a foreign point in a place. As in Hansen's "Injecting external solutions into CMA-ES" (2011), its step is
     * shortened to a length that a drawn one could have, or else a single one could wreck the matrix.
     */
    void inject(int place, double[] point) {
        double[] step = steps[place];
        Arrays.setAll(step, i -> widths[i] == 0 ? step[i] : (point[i] - mean[i]) / (stepSize * widths[i]));
        double[] white = covariance.factor.whiten(step);
        double longest = Math.sqrt(dimensions) + 2.0 * dimensions / (dimensions + 2);
        MathArrays.scaleInPlace(Math.min(1, longest / Math.sqrt(Vectors.dot(white, white))), step);
        injected.set(place);
    }

    /** Learns from a generation, given its places from the best to the worst. */
    void adapt(int[] ranking) {
        generation++;
        double[] meanStep = new double[dimensions];
        for (int rank = 0; parameters.weights[rank] > 0; rank++) {
            Vectors.addMultiple(meanStep, parameters.weights[rank], steps[ranking[rank]]);
        }
        for (int i = 0; i < dimensions; i++) {
            mean[i] += stepSize * widths[i] * meanStep[i];
        }
        extend(stepPath, parameters.stepPathRate, covariance.factor.whiten(meanStep));
        double pathRatio = Math.sqrt(Vectors.dot(stepPath, stepPath)) / parameters.expectedLength;
        double youth = Math.sqrt(1 - StrictMath.pow(1 - parameters.stepPathRate, 2.0 * (double) generation));
        // While the step size is far too small, it should grow, and not the matrix.
        boolean stalled = pathRatio / youth >= 1.4 + 2.0 / (dimensions + 1);
        extend(covariancePath, parameters.covariancePathRate, stalled ? new double[dimensions] : meanStep);
        adaptCovariance(ranking, stalled);
        stepSize *= StrictMath.exp(Math.min(1, parameters.stepPathRate / parameters.stepDamping * (pathRatio - 1)));
        if (generation % generationsPerDecomposition == 0) {
            singular = !covariance.decompose();
        }
    }

    private void extend(double[] path, double rate, double[] step) {
        MathArrays.scaleInPlace(1 - rate, path);
        Vectors.addMultiple(path, Math.sqrt(rate * (2 - rate) * parameters.effectiveParents), step);
    }

    private void adaptCovariance(int[] ranking, boolean stalled) {
        int population = ranking.length;
        double[][] terms = Arrays.copyOf(steps, population + 1);
        double[] weights = new double[population + 1];
        double total = 0;
        for (int rank = 0; rank < population; rank++) {
            int place = ranking[rank];
            double weight = parameters.weights[rank];
            // An injected point that ranks low says nothing against the distribution, which did not make it.
            if (weight >= 0 || !injected.get(place)) {
                total += weight;
                weights[place] = parameters.rankMuRate * weight * (weight < 0 ? dimensions / squaredLengths[place] : 1);
            }
        }
        terms[population] = covariancePath;
        weights[population] = parameters.rankOneRate;
        double pathLoss = stalled ? parameters.covariancePathRate * (2 - parameters.covariancePathRate) : 0;
        covariance.update(1 - parameters.rankOneRate * (1 - pathLoss) - parameters.rankMuRate * total, terms, weights);
    }

    /** Tells whether the distribution has collapsed or blown up, so that only a restart can help. */
    boolean isDegenerate() {
        boolean collapsed = true;
        for (int i = 0; i < dimensions; i++) {
            double deviation = stepSize * covariance.deviation(i);
            if (!(deviation < LARGEST_STEP)) {
                return true;
            }
            collapsed &= deviation < SMALLEST_STEP || mean[i] + deviation * widths[i] == mean[i];
        }
        return collapsed || singular;
    }
}
