package obbo.internal.problems.tsp;

import java.util.Arrays;
import obbo.internal.problems.util.Numbers;

/**
 * The cells of a matrix that stand for "no road": infinity, and values so large that any tour with one is longer than every
 * tour without.
 *
 * @param least the least value that stands for one; infinity if only that does, or if no road is missing
 */
record MissingRoads(int size, double[] cells, double least, long count) {
    /** A file may mix a few such values, as 1e9 and 1e18. */
    private static final int MOST_VALUES = 3;

    /** The least of the customary fillers: 9999, 10000, 99999 and so on. */
    private static final double LEAST_FILLER = 9999;

    /** Any other value has to exceed a whole tour this many times. */
    private static final double FAR_BEYOND = 1000;

    static MissingRoads in(int size, double[] cells) {
        double least = Double.POSITIVE_INFINITY;
        double candidate = longestBelow(cells, least);
        for (int tried = 0; tried < MOST_VALUES && candidate >= LEAST_FILLER; tried++) {
            double next = longestBelow(cells, candidate);
            boolean filler = Numbers.exact(candidate).matches("9+|10+");
            if (next > 0 && candidate > size * next * (filler ? 1 : FAR_BEYOND)) {
                least = candidate;
            }
            candidate = next;
        }
        double bound = least;
        return new MissingRoads(
                size,
                cells,
                least,
                Arrays.stream(cells).filter(cell -> cell >= bound).count());
    }

    private static double longestBelow(double[] cells, double bound) {
        return Arrays.stream(cells).filter(cell -> cell < bound).max().orElse(0);
    }

    /** Gives every missing road one length above that of any tour without, and returns it: a power of ten, if there is room. */
    double replace(double room) {
        double longestTour = 0;
        for (int row = 0; row < size; row++) {
            longestTour += Arrays.stream(cells, row * size, (row + 1) * size)
                    .filter(cell -> cell < least)
                    .max()
                    .orElse(0);
        }
        int digits = -FixedPoint.decimals(longestTour, 1);
        double round = FixedPoint.scale(FixedPoint.scale(digits) > 1.001 * longestTour ? digits : digits + 1);
        double length = round <= room ? round : Math.min(round, Math.ceil(1.001 * longestTour));
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cells[i] >= least ? length : cells[i];
        }
        return length;
    }

    String note(double counted) {
        return (Double.isInfinite(least) ? "inf" : Numbers.exact(least) + " or more") + " is taken for no road, in "
                + count + (count == 1 ? " cell" : " cells") + "; a tour that uses one is longer by "
                + (counted == least ? "that value" : Numbers.exact(counted));
    }
}
