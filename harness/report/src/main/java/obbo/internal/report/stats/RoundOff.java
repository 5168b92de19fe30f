package obbo.internal.report.stats;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import obbo.internal.problems.text.Decimals;

/** Ties the values that differ only in their last bits, as one sum does when it is taken in two orders. */
public final class RoundOff {
    private static final int MOST_ULPS = 4;

    private RoundOff() {}

    /** Returns a function that gives, for each of some values, the least of those that it ties with. */
    public static DoubleUnaryOperator tiesAmong(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        double[] least = sorted.clone();
        for (int i = 1; i < sorted.length; i++) {
            // Large counts are exact, however close they are.
            boolean counts = Decimals.isWhole(least[i - 1]) && Decimals.isWhole(sorted[i]);
            if (!counts && sorted[i] - least[i - 1] <= MOST_ULPS * Math.ulp(sorted[i])) {
                least[i] = least[i - 1];
            }
        }
        return value -> least[Arrays.binarySearch(sorted, value)];
    }
}
