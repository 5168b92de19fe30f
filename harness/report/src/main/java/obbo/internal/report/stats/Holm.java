package obbo.internal.report.stats;

import obbo.internal.problems.util.Permutations;

/** Holm's correction, which keeps the chance of any false finding in a family of tests within {@link #LEVEL}. */
public final class Holm {
    /** An adjusted p-value up to this is significant. */
    public static final double LEVEL = 0.05;

    private Holm() {}

    /** Returns the adjusted p-values in the order of the given ones. The family may have more tests, which were not made. */
    public static double[] adjust(double[] p, int family) {
        double[] adjusted = new double[p.length];
        double highest = 0;
        int left = family;
        for (int i : Permutations.sortedBy(p.length, test -> p[test])) {
            highest = Math.max(highest, Math.min(1, p[i] * left--));
            adjusted[i] = highest;
        }
        return adjusted;
    }

    /** Returns how many pairs one of so many signed-rank tests needs before it can be significant by itself. */
    public static int pairsNeeded(int tests) {
        int pairs = 1;
        while (SignedRank.smallestP(pairs) * tests > LEVEL) {
            pairs++;
        }
        return pairs;
    }
}
