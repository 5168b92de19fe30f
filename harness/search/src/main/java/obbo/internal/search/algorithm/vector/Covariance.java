package obbo.internal.search.algorithm.vector;

import obbo.internal.problems.instance.Vectors;
import org.hipparchus.linear.MatrixUtils;

/** A covariance matrix C with its factor, which is renewed only now and then. */
final class Covariance {

    private final int dimensions;

    /** Only the upper triangle is kept up to date. */
    private final double[][] matrix;

    final Factor factor;

    /** Starts as the identity. */
    Covariance(int dimensions, Factor factor) {
        this.dimensions = dimensions;
        this.factor = factor;
        matrix = MatrixUtils.createRealIdentityMatrix(dimensions).getData();
    }

    /** Makes C the sum of a multiple of itself and of each step's outer product times that step's weight. */
    void update(double decay, double[][] steps, double[] weights) {
        double[] factors = new double[steps.length];
        for (int row = 0; row < dimensions; row++) {
            double[] entries = matrix[row];
            for (int column = row; column < dimensions; column++) {
                entries[column] *= decay;
            }
            for (int k = 0; k < steps.length; k++) {
                factors[k] = weights[k] * steps[k][row];
            }
            Vectors.addMultiples(entries, row, factors, steps, 0, steps.length);
        }
    }

    /** Brings the factor up to date, and tells whether that was possible. */
    boolean decompose() {
        return factor.renew(matrix);
    }

    /** Returns the standard deviation in one coordinate. */
    double deviation(int coordinate) {
        return Math.sqrt(matrix[coordinate][coordinate]);
    }
}
