package obbo.internal.problems.instance;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import obbo.api.problem.VectorProblem;
import obbo.api.random.Draws;

/** Operations on real vectors, and on the points of a problem's box. */
public final class Vectors {
    private Vectors() {}

    /** Fills a vector with a uniformly random point of the box. */
    public static void randomize(VectorProblem box, double[] vector, SplittableRandom random) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] = randomCoordinate(box, i, random);
        }
    }

    public static double randomCoordinate(VectorProblem box, int coordinate, SplittableRandom random) {
        double upper = box.upper(coordinate);
        // Rounding can put the draw just above the bound.
        return Math.min(upper, Draws.between(random, box.lower(coordinate), upper));
    }

    public static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** Adds a multiple of one vector to another. */
    public static void addMultiple(double[] sum, double factor, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }

    public static double[] lowerBounds(VectorProblem box) {
        return IntStream.range(0, box.size()).mapToDouble(box::lower).toArray();
    }

    public static double[] upperBounds(VectorProblem box) {
        return IntStream.range(0, box.size()).mapToDouble(box::upper).toArray();
    }

    /** Returns a value that lies in the bounds. One that has left them goes halfway from its parent to the wall, so none pile up there. */
    public static double halfwayIfOutside(double value, double parent, double lower, double upper) {
        return value < lower ? (parent + lower) / 2 : value > upper ? (parent + upper) / 2 : value;
    }

    public static boolean liesIn(VectorProblem box, double[] vector) {
        return vector.length == box.size()
                && IntStream.range(0, vector.length)
                        .allMatch(i -> vector[i] >= box.lower(i) && vector[i] <= box.upper(i));
    }

    /**
     * Adds a multiple of each of some rows to a sum, from a column on. Four rows a pass save loads and stores, and the additions keep
     * their order, so the bits are those of one row at a time.
     */
    public static void addMultiples(
            double[] sum, int firstColumn, double[] factors, double[][] rows, int firstRow, int endRow) {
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
