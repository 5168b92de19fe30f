package obbo.internal.problems.landscape;

import java.util.Arrays;
import obbo.internal.problems.instance.Vectors;

/**
 * An immutable square matrix, held by columns. A product adds multiples of the columns in turn, so the JIT can compute several
 * rows at once while each row is still summed from left to right.
 *
 * @param columns arrays that the matrix takes over, and that must not be changed
 */
public record ColumnMatrix(double[][] columns) {

    /** Reads a matrix that is listed row by row, from a place in an array. */
    public static ColumnMatrix ofRows(double[] entries, int start, int size) {
        double[][] columns = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                columns[column][row] = entries[start + row * size + column];
            }
        }
        return new ColumnMatrix(columns);
    }

    /** Writes the product with a vector into another array. */
    public void multiply(double[] vector, double[] product) {
        Arrays.fill(product, 0);
        Vectors.addMultiples(product, 0, vector, columns, 0, columns.length);
    }

    public double[] times(double[] vector) {
        double[] product = new double[columns.length];
        multiply(vector, product);
        return product;
    }

    public ColumnMatrix times(ColumnMatrix right) {
        return new ColumnMatrix(Arrays.stream(right.columns).map(this::times).toArray(double[][]::new));
    }

    /** Returns the product of a diagonal matrix and this one. */
    public ColumnMatrix withRowsScaled(double[] factors) {
        double[][] scaled = new double[columns.length][columns.length];
        for (int column = 0; column < columns.length; column++) {
            for (int row = 0; row < columns.length; row++) {
                scaled[column][row] = factors[row] * columns[column][row];
            }
        }
        return new ColumnMatrix(scaled);
    }

    public ColumnMatrix transposed() {
        return ofRows(Arrays.stream(columns).flatMapToDouble(Arrays::stream).toArray(), 0, columns.length);
    }
}
