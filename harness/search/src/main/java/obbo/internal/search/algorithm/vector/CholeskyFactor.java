package obbo.internal.search.algorithm.vector;

import java.util.Arrays;
import java.util.SplittableRandom;
import obbo.internal.problems.instance.Vectors;
import org.hipparchus.linear.MatrixUtils;

/**
 * The triangular square root. Krause, Arbonès and Igel (2016) showed that it serves CMA-ES as well as the symmetric one, and it
 * takes a small share of the work.
 */
final class CholeskyFactor implements Factor {
    /** The rows of a block are added together, with the few zeros before their diagonals. */
    private static final int BLOCK = 8;

    private final int dimensions;

    /** The transpose of A, so that row k holds what the k-th normal number adds to a step, from the diagonal on. */
    private final double[][] rows;

    private final double[] factors;

    CholeskyFactor(int dimensions) {
        this.dimensions = dimensions;
        rows = MatrixUtils.createRealIdentityMatrix(dimensions).getData();
        factors = new double[dimensions];
    }

    @Override
    public double draw(double[] step, SplittableRandom random) {
        Arrays.fill(step, 0);
        for (int k = 0; k < dimensions; k++) {
            factors[k] = Ziggurat.normal(random);
        }
        for (int k = 0; k < dimensions; k += BLOCK) {
            Vectors.addMultiples(step, k, factors, rows, k, Math.min(dimensions, k + BLOCK));
        }
        return Vectors.dot(factors, factors);
    }

    @Override
    public double[] whiten(double[] step) {
        double[] white = step.clone();
        for (int k = 0; k < dimensions; k++) {
            white[k] /= rows[k][k];
            for (int i = k + 1; i < dimensions; i++) {
                white[i] -= white[k] * rows[k][i];
            }
        }
        return white;
    }

    /** Works a row at a time in its own arrays, since it is called in nearly every generation. */
    @Override
    public boolean renew(double[][] matrix) {
        double greatest = 0;
        for (int k = 0; k < dimensions; k++) {
            greatest = Math.max(greatest, matrix[k][k]);
        }
        for (int k = 0; k < dimensions; k++) {
            double[] row = rows[k];
            System.arraycopy(matrix[k], k, row, k, dimensions - k);
            for (int above = 0; above < k; above++) {
                factors[above] = -rows[above][k];
            }
            Vectors.addMultiples(row, k, factors, rows, 0, k);
            if (!(row[k] * LARGEST_CONDITION > greatest)) {
                return false;
            }
            double root = Math.sqrt(row[k]);
            for (int column = k; column < dimensions; column++) {
                row[column] /= root;
            }
        }
        return true;
    }
}
