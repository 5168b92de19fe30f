package obbo.internal.search.algorithm.vector;

import java.util.Arrays;
import java.util.SplittableRandom;
import obbo.api.random.Draws;
import obbo.internal.problems.instance.Vectors;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** A covariance matrix C with its principal axes, which are renewed only now and then. */
final class Covariance {
    private static final double LARGEST_CONDITION = 1e14;

    private final int dimensions;

    /** Only the upper triangle is kept up to date. */
    private final double[][] matrix;

    /** The eigenvectors, a row each, and the square roots of their eigenvalues. */
    private final double[][] axes;

    private final double[] lengths;

    /** Starts as the identity. */
    Covariance(int dimensions) {
        this.dimensions = dimensions;
        matrix = MatrixUtils.createRealIdentityMatrix(dimensions).getData();
        axes = MatrixUtils.createRealIdentityMatrix(dimensions).getData();
        lengths = new double[dimensions];
        Arrays.fill(lengths, 1);
    }

    /** Fills a step with a draw from N(0, C), and returns its squared length in the metric of C. */
    double draw(double[] step, SplittableRandom random) {
        Arrays.fill(step, 0);
        double squares = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            double normal = Draws.normal(random);
            squares += normal * normal;
            Vectors.addMultiple(step, normal * lengths[axis], axes[axis]);
        }
        return squares;
    }

    /** Returns C^(-1/2) times a step, which is standard normal if the step was drawn from N(0, C). */
    double[] whiten(double[] step) {
        double[] white = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            Vectors.addMultiple(white, Vectors.dot(axes[axis], step) / lengths[axis], axes[axis]);
        }
        return white;
    }

    /** Makes C the sum of a multiple of itself and of each step's outer product times that step's weight. */
    void update(double decay, double[][] steps, double[] weights) {
        for (int row = 0; row < dimensions; row++) {
            double[] entries = matrix[row];
            for (int column = row; column < dimensions; column++) {
                entries[column] *= decay;
            }
            for (int k = 0; k < steps.length; k++) {
                double[] step = steps[k];
                double factor = weights[k] * step[row];
                for (int column = row; column < dimensions; column++) {
                    entries[column] += factor * step[column];
                }
            }
        }
    }

    /** Finds the axes anew. Returns false, and keeps the old ones, if C has become too close to singular for that. */
    boolean decompose() {
        for (int row = 0; row < dimensions; row++) {
            for (int column = 0; column < row; column++) {
                matrix[row][column] = matrix[column][row];
            }
        }
        EigenDecompositionSymmetric eigen;
        try {
            eigen = new EigenDecompositionSymmetric(new Array2DRowRealMatrix(matrix, false));
        } catch (MathIllegalStateException notConverged) {
            return false;
        }
        double[] falling = eigen.getEigenvalues();
        boolean usable = falling[dimensions - 1] * LARGEST_CONDITION > falling[0];
        for (int axis = 0; usable && axis < dimensions; axis++) {
            axes[axis] = eigen.getEigenvector(axis).toArray();
            lengths[axis] = Math.sqrt(falling[axis]);
        }
        return usable;
    }

    /** Returns the standard deviation in one coordinate. */
    double deviation(int coordinate) {
        return Math.sqrt(matrix[coordinate][coordinate]);
    }
}
