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
        int next = 0;
        // Four columns a pass, since in few dimensions starting a loop costs as much as running it.
        for (; next + 4 <= columns.length; next += 4) {
            addFourColumns(next, vector, product);
        }
        for (; next < columns.length; next++) {
            Vectors.addMultiple(product, vector[next], columns[next]);
        }
    }

    private void addFourColumns(int first, double[] vector, double[] product) {
        double[] a = columns[first];
        double[] b = columns[first + 1];
        double[] c = columns[first + 2];
        double[] d = columns[first + 3];
        double timesA = vector[first];
        double timesB = vector[first + 1];
        double timesC = vector[first + 2];
        double timesD = vector[first + 3];
        for (int row = 0; row < product.length; row++) {
            product[row] = product[row] + a[row] * timesA + b[row] * timesB + c[row] * timesC + d[row] * timesD;
        }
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
