package obbo.internal.report.stats;

import java.util.List;

/**
 * The mean of several instances' {@linkplain Contrast contrasts}. For positive values it is the logarithm of a ratio of
 * geometric means. Its error is that of the runs alone, so it speaks of these instances and of no others.
 *
 * @param standardError NaN if an instance has no variance
 * @param bits the sum of the contrasts' bits, in the direction of the mean
 */
public record Effect(int instances, int pairs, double mean, double standardError, double freedom, double bits) {
    public static Effect of(List<Contrast> contrasts) {
        int count = contrasts.size();
        // The means lie on a binary grid, so their sum is exact in any order.
        double mean = contrasts.stream().mapToDouble(Contrast::mean).sum() / count;
        List<Contrast.Part> parts =
                contrasts.stream().flatMap(each -> each.parts().stream()).toList();
        double variance = Contrast.Part.sum(parts.stream().mapToDouble(Contrast.Part::variance));
        return new Effect(
                count,
                contrasts.stream().mapToInt(Contrast::pairs).sum(),
                mean,
                contrasts.stream().allMatch(Contrast::hasVariance) ? Math.sqrt(variance) / count : Double.NaN,
                variance > 0 && Double.isFinite(variance) ? Contrast.Part.freedomOf(parts) : 1,
                Contrast.Part.sum(
                        contrasts.stream().mapToDouble(each -> mean < 0 ? each.bitsIfLower() : each.bitsIfHigher())));
    }

    /** Returns half the width of Student's interval that misses with a given chance, or NaN if there is none. */
    public double halfWidth(double miss) {
        return standardError > 0 ? Student.critical(freedom, miss) * standardError : standardError;
    }
}
