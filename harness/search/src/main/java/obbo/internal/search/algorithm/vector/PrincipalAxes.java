package obbo.internal.search.algorithm.vector;

import java.util.Arrays;
import java.util.SplittableRandom;
import obbo.api.random.Draws;
import obbo.internal.problems.instance.Vectors;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** The symmetric square root, by the eigendecomposition, as in Hansen's tutorial. */
final class PrincipalAxes implements Factor {
    private final int dimensions;

    /** The eigenvectors, a row each, and the square roots of their eigenvalues. */
    private final double[][] axes;

    private final double[] lengths;
    private final double[] factors;

    PrincipalAxes(int dimensions) {
        this.dimensions = dimensions;
        axes = MatrixUtils.createRealIdentityMatrix(dimensions).getData();
        lengths = new double[dimensions];
        factors = new double[dimensions];
        Arrays.fill(lengths, 1);
    }

    @Override
    public double draw(double[] step, SplittableRandom random) {
        Arrays.fill(step, 0);
        double squares = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            double normal = Draws.normal(random);
            squares += normal * normal;
            factors[axis] = normal * lengths[axis];
        }
        Vectors.addMultiples(step, 0, factors, axes, 0, dimensions);
        return squares;
    }

    @Override
    public double[] whiten(double[] step) {
        double[] white = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            Vectors.addMultiple(white, Vectors.dot(axes[axis], step) / lengths[axis], axes[axis]);
        }
        return white;
    }

    @Override
    public boolean renew(double[][] matrix) {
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
}
