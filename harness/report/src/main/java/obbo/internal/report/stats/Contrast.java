package obbo.internal.report.stats;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How a variant differs from its reference on one instance, in d: the logarithm of the ratio of their values, or where a
 * value is 0 or less, their difference over the mean size of all. Swapping the sides only changes the sign.
 *
 * @param mean the mean of d
 * @param parts what its variance is made of: one part for pairs, two otherwise, and none if a side has a single run
 * @param pairs the pairs, or the runs of the side with fewer
 * @param bitsIfLower minus the binary logarithm of the chance that shuffling the runs puts the variant as low as these
 *     values allow; for pairs, that is how many of them differ
 * @param bitsIfHigher the same for as high
 * @param logarithmic whether d is a logarithm
 */
public record Contrast(
        double mean, List<Part> parts, int pairs, double bitsIfLower, double bitsIfHigher, boolean logarithmic) {

    /** The estimated variance of a mean, with its degrees of freedom. */
    public record Part(double variance, int freedom) {
        static Part of(double[] values) {
            double sd = new Sample(values).sd();
            return new Part(sd * sd / values.length, values.length - 1);
        }

        /** Returns Satterthwaite's degrees of freedom for the sum of parts, of which one at least is not 0. */
        static double freedomOf(List<Part> parts) {
            if (parts.size() == 1) {
                return parts.getFirst().freedom();
            }
            double total = sum(parts.stream().mapToDouble(Part::variance));
            return 1 / sum(parts.stream().mapToDouble(part -> square(part.variance / total) / part.freedom));
        }

        /** Adds in rising order, so that the order of the instances cannot change the last digits. */
        static double sum(DoubleStream values) {
            return values.sorted().reduce(0, Double::sum);
        }

        private static double square(double value) {
            return value * value;
        }
    }

    /** Means of d closer than this are the same but for rounding. */
    private static final double GRAIN = 0x1p-42;

    static double rounded(double d) {
        return Math.rint(d / GRAIN) * GRAIN + 0.0;
    }

    public boolean hasVariance() {
        return !parts.isEmpty();
    }

    /** Returns the contrast with its sign changed. */
    public Contrast mirrored() {
        return new Contrast(
                0 - mean, parts, pairs, /* bitsIfLower= */ bitsIfHigher, /* bitsIfHigher= */ bitsIfLower, logarithmic);
    }
}
