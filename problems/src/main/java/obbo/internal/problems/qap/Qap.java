package obbo.internal.problems.qap;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.api.problem.Evaluator;
import obbo.api.problem.PermutationProblem;
import obbo.internal.problems.instance.Digest;

/**
 * The quadratic assignment problem in QAPLIB's form: an order p costs the sum of A[i][j] B[p(i)][p(j)]. Either matrix may be
 * asymmetric, and may have a diagonal.
 */
public final class Qap implements PermutationProblem, Evaluator {
    private final int[][] a;
    private final int[][] b;

    Qap(int[][] a, int[][] b) {
        this.a = a;
        this.b = b;
    }

    /** Returns an entry of the matrix between positions. */
    public long a(int row, int column) {
        return a[row][column];
    }

    /** Returns an entry of the matrix between items. */
    public long b(int row, int column) {
        return b[row][column];
    }

    @Override
    public int size() {
        return a.length;
    }

    @Override
    public boolean positionsMatter() {
        return true;
    }

    @Override
    public double cost(int[] order) {
        long sum = 0;
        for (int i = 0; i < a.length; i++) {
            int[] ofPosition = a[i];
            int[] ofItem = b[order[i]];
            for (int j = 0; j < a.length; j++) {
                sum += (long) ofPosition[j] * ofItem[order[j]];
            }
        }
        return (double) sum;
    }

    /** It needs no buffers, so it is its own evaluator. */
    @Override
    public Evaluator evaluator() {
        return this;
    }

    @Override
    public double cost(int[] order, double limit) {
        return cost(order);
    }

    @Override
    public double costAfterSwap(int[] order, double cost, int from, int to, double limit) {
        int one = order[from];
        int other = order[to];
        long delta = (a(from, from) - a(to, to)) * (b(other, other) - b(one, one))
                + (a(from, to) - a(to, from)) * (b(other, one) - b(one, other));
        for (int k = 0; k < order.length; k++) {
            if (k != from && k != to) {
                int item = order[k];
                delta += (a(k, from) - a(k, to)) * (b(item, other) - b(item, one))
                        + (a(from, k) - a(to, k)) * (b(other, item) - b(one, item));
            }
        }
        return cost + (double) delta;
    }

    String sha256() {
        Digest digest = new Digest("qap").add(size());
        Stream.of(a, b).flatMap(Stream::of).flatMapToInt(IntStream::of).forEachOrdered(digest::add);
        return digest.finish();
    }
}
