package obbo.internal.problems.tsp;

import java.util.Arrays;

/** Real distances as whole numbers, so that adding and taking away edges is exact. */
final class FixedPoint {
    /** The longest distance is scaled to at most this, which gives nine digits and fits an int. */
    static final double LONGEST = 2e9;

    private static final int MOST_DECIMALS = 100;

    private FixedPoint() {}

    /** Returns the most decimals with which a value stays within a ceiling. */
    static int decimals(double value, double ceiling) {
        if (value == 0) {
            return 0;
        }
        return Math.clamp((long) Math.floor(StrictMath.log10(ceiling / value)), -MOST_DECIMALS, MOST_DECIMALS);
    }

    static double scale(int decimals) {
        return Double.parseDouble("1e" + decimals);
    }

    /** Returns the diagonal of the box round some points. */
    static double diagonal(double[]... axes) {
        double squares = 0;
        for (double[] axis : axes) {
            double extent = Arrays.stream(axis).max().orElse(0) - least(axis);
            squares += extent * extent;
        }
        return Math.sqrt(squares);
    }

    static double least(double[] axis) {
        return Arrays.stream(axis).min().orElse(0);
    }
}
