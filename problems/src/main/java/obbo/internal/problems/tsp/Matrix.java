package obbo.internal.problems.tsp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import obbo.internal.problems.instance.Digest;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;

/**
 * Distances that were given one by one. Row a holds those from city a, as whole numbers.
 *
 * @param missingRoad the least that a missing road counts, which exceeds any tour without one; infinity if none is missing
 */
record Matrix(int size, double[] cells, int decimals, double bound, double missingRoad) implements Distances {
    /** Where distances have to be rounded, the shortest keeps six digits if it can. */
    private static final double SHORTEST = 1e6;

    /** Below this, the shortest distance has lost too many. */
    private static final double TOO_SHORT = 1000;

    /** Takes over the user's distances and scales them in place. The diagonal is no part of a tour, and is zeroed. */
    static Matrix of(int size, double[] cells, Input input) {
        for (int city = 0; city < size; city++) {
            cells[city * size + city] = 0;
        }
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] < 0) {
                throw input.error("the distance from city " + (i / size + 1) + " to city " + (i % size + 1) + " is "
                        + Numbers.exact(cells[i]) + "; none may be negative, so write inf for a missing road");
            }
        }
        MissingRoads missing = MissingRoads.in(size, cells);
        Precision whole = Precision.of(cells, Double.POSITIVE_INFINITY, Limits.TOUR_LENGTH / size);
        if (missing.count() == 0) {
            return scaled(size, cells, whole, Double.POSITIVE_INFINITY, input);
        }
        // A huge value stays as it is written, unless that would cost the real distances digits.
        Precision real = Precision.of(cells, missing.least(), Limits.TOUR_LENGTH / size);
        boolean kept = Arrays.stream(cells).allMatch(Double::isFinite)
                && (whole.exact() || !(real.exact() || whole.losesDigits()));
        double counted =
                kept ? missing.least() : missing.replace(Limits.TOUR_LENGTH / size / FixedPoint.scale(real.decimals()));
        input.warn(missing.note(counted));
        double ceiling = Limits.TOUR_LENGTH / size;
        Precision scale = kept ? whole : real.within(counted, ceiling);
        if (!kept && scale.decimals() < real.decimals()) {
            input.warn("beside the missing roads, distances keep only " + scale.decimals() + " decimals");
        }
        return scaled(size, cells, scale, counted, input);
    }

    /** The decimals with which some distances are held. */
    private record Precision(int decimals, boolean exact, double shortest) {
        /** Looks at the distances below a bound, none of which may exceed the ceiling once it is scaled. */
        static Precision of(double[] cells, double bound, double ceiling) {
            DoubleSummaryStatistics range = Arrays.stream(cells)
                    .filter(cell -> cell > 0 && cell < bound)
                    .summaryStatistics();
            double longest = Math.max(0, range.getMax());
            int most = FixedPoint.decimals(longest, ceiling);
            for (int decimals = 0; decimals <= most; decimals++) {
                double scale = FixedPoint.scale(decimals);
                if (Arrays.stream(cells).allMatch(cell -> cell >= bound || Math.rint(cell * scale) / scale == cell)) {
                    return new Precision(decimals, true, range.getMin());
                }
            }
            int wanted = Math.max(
                    FixedPoint.decimals(longest, FixedPoint.LONGEST), FixedPoint.decimals(range.getMin(), SHORTEST));
            return new Precision(Math.min(most, wanted), false, range.getMin());
        }

        Precision within(double longest, double ceiling) {
            int most = FixedPoint.decimals(longest, ceiling);
            return decimals <= most ? this : new Precision(most, false, shortest);
        }

        boolean losesDigits() {
            return !exact && shortest * FixedPoint.scale(decimals) < TOO_SHORT;
        }
    }

    private static Matrix scaled(int size, double[] cells, Precision scale, double missingRoad, Input input) {
        double longest = Arrays.stream(cells).max().orElseThrow();
        if (scale.losesDigits()) {
            input.warn("beside the distance " + Numbers.exact(longest) + ", short ones such as "
                    + Numbers.exact(scale.shortest()) + " lose digits; write inf for a missing road");
        }
        double factor = FixedPoint.scale(scale.decimals());
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Math.rint(cells[i] * factor);
        }
        return new Matrix(size, cells, scale.decimals(), Math.rint(longest * factor), Math.rint(missingRoad * factor));
    }

    boolean symmetric() {
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                if (between(a, b) != between(b, a)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public long between(int a, int b) {
        return (long) cells[a * size + b];
    }

    @Override
    public Digest digest() {
        return new Digest("tsp matrix").add(decimals).add(cells);
    }
}
