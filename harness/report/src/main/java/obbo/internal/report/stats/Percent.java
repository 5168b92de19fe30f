package obbo.internal.report.stats;

import org.jspecify.annotations.Nullable;

/** Differences as percentages. */
public final class Percent {
    private Percent() {}

    /** Returns a difference as a percentage of a reference's size, or null if there is none, as for a reference of 0. */
    public static @Nullable Double of(double difference, double reference) {
        double percent = difference / Math.abs(reference) * 100;
        return Double.isFinite(percent) ? percent : null;
    }
}
