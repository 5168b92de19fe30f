package obbo.internal.search.algorithm.vector;

/** The inner loop of CMA-ES. */
final class RowSums {
    private RowSums() {}

    /**
     * Adds a multiple of each of some rows to a sum, from a column on. Four rows a pass save loads and stores, and the additions keep
     * their order, so the bits are those of one row at a time.
     */
    static void add(double[] sum, int firstColumn, double[] factors, double[][] rows, int firstRow, int endRow) {
        int k = firstRow;
        for (; k + 4 <= endRow; k += 4) {
            double[] a = rows[k];
            double[] b = rows[k + 1];
            double[] c = rows[k + 2];
            double[] d = rows[k + 3];
            double ofA = factors[k];
            double ofB = factors[k + 1];
            double ofC = factors[k + 2];
            double ofD = factors[k + 3];
            for (int i = firstColumn; i < sum.length; i++) {
                sum[i] = sum[i] + ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
            }
        }
        for (; k < endRow; k++) {
            double[] row = rows[k];
            double factor = factors[k];
            for (int i = firstColumn; i < sum.length; i++) {
                sum[i] += factor * row[i];
            }
        }
    }
}
