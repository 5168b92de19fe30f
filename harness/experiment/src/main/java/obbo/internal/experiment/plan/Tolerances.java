package obbo.internal.experiment.plan;

import obbo.api.search.Setting;
import org.jspecify.annotations.Nullable;

/**
 * How small a difference or an error must be not to count. Each is null unless the user stated it.
 *
 * @param margin the share by which two variants may differ and still be called the same
 * @param precision the error below which a real-valued problem counts as solved
 */
public record Tolerances(@Nullable Double margin, @Nullable Double precision) {
    public static final Tolerances DEFAULT = new Tolerances(null, null);

    public static final Setting MARGIN = Setting.number(
            "margin",
            0.01,
            new Setting.Range(false, 0, true, 1),
            "The share by which two variants may differ and be called the same. Where errors are compared, the default is"
                    + " 0.1.");

    public static final Setting PRECISION = Setting.number(
            "precision",
            1e-8,
            new Setting.Range(false, 0, true, 1e18),
            "On a real-valued problem with a known optimum, errors below this count as equal to it.");

    private static final double MARGIN_FOR_ERRORS = 0.1;

    /** Returns the margin for a study that compares errors on all its instances, or for any other. */
    public double marginFor(boolean errors) {
        return margin != null ? margin : errors ? MARGIN_FOR_ERRORS : Double.parseDouble(MARGIN.defaultValue());
    }

    public double smallestError() {
        return precision != null ? precision : Double.parseDouble(PRECISION.defaultValue());
    }
}
