package obbo.internal.search.localsearch.qap;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import obbo.api.problem.Move;
import obbo.internal.problems.qap.Qap;

/**
 * The delta of every swap in an assignment, kept up to date in O(n²) a swap (Taillard). The sums are whole numbers held in
 * doubles, so they are exact, and their loops run along rows so that the compiler turns them into vector instructions.
 */
final class SwapTable {
    /** A matrix between positions, and that between the items now at those positions. */
    private record Side(double[][] a, double[][] b, boolean transposed) {}

    private final Qap qap;
    private final int size;

    /** The matrices and their transposes. If both are symmetric, one side with twice the weight stands for the two. */
    private final List<Side> sides;

    private final double[][] deltas;
    private final double[] first;
    private final double[] second;
    private final int[] order;

    SwapTable(Qap qap) {
        this.qap = qap;
        size = qap.size();
        boolean symmetric = IntStream.range(0, size)
                .allMatch(i ->
                        IntStream.range(0, i).allMatch(j -> qap.a(i, j) == qap.a(j, i) && qap.b(i, j) == qap.b(j, i)));
        sides = symmetric ? List.of(side(false, 2)) : List.of(side(false, 1), side(true, 1));
        deltas = new double[size][size];
        first = new double[size];
        second = new double[size];
        order = new int[size];
    }

    private Side side(boolean transposed, int weight) {
        double[][] a = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                a[i][j] = (double) (weight * (transposed ? qap.a(j, i) : qap.a(i, j)));
            }
        }
        return new Side(a, new double[size][size], transposed);
    }

    /** Returns the present order, which must not be changed. */
    int[] order() {
        return order;
    }

    /** Returns the deltas of swapping a position with each earlier one. The rest of the row means nothing. */
    double[] deltas(int position) {
        return deltas[position];
    }

    void load(int[] start) {
        System.arraycopy(start, 0, order, 0, size);
        for (Side side : sides) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    side.b()[i][j] =
                            (double) (side.transposed() ? qap.b(order[j], order[i]) : qap.b(order[i], order[j]));
                }
            }
        }
        for (int position = 0; position < size; position++) {
            measure(position);
        }
    }

    void swap(int r, int s) {
        Move.SWAP.apply(order, r, s);
        for (Side side : sides) {
            double[][] b = side.b();
            double[] row = b[r];
            b[r] = b[s];
            b[s] = row;
            for (double[] each : b) {
                double entry = each[r];
                each[r] = each[s];
                each[s] = entry;
            }
            for (int i = 0; i < size; i++) {
                first[i] = side.a()[r][i] - side.a()[s][i];
                second[i] = b[s][i] - b[r][i];
            }
            for (int i = 1; i < size; i++) {
                addProducts(deltas[i], first, second, first[i], second[i], 1, i);
            }
        }
        measure(r);
        measure(s);
    }

    /** Works out afresh the deltas of all swaps with one position. */
    private void measure(int r) {
        double[] row = deltas[r];
        Arrays.fill(row, 0);
        for (Side side : sides) {
            double[][] a = side.a();
            double[][] b = side.b();
            for (int k = 0; k < size; k++) {
                if (k != r) {
                    // The terms of a third position k. For the swap with k itself they do not count.
                    double own = row[k];
                    addProducts(row, a[k], b[k], a[k][r], b[k][r], -1, size);
                    row[k] = own;
                }
            }
        }
        for (int s = 0; s < size; s++) {
            row[s] += (double) ((qap.a(r, r) - qap.a(s, s)) * (qap.b(order[s], order[s]) - qap.b(order[r], order[r]))
                    + (qap.a(r, s) - qap.a(s, r)) * (qap.b(order[s], order[r]) - qap.b(order[r], order[s])));
            deltas[s][r] = row[s];
        }
    }

    private static void addProducts(
            double[] sums, double[] x, double[] y, double x0, double y0, double sign, int length) {
        for (int j = 0; j < length; j++) {
            sums[j] += sign * (x[j] - x0) * (y[j] - y0);
        }
    }
}
