package obbo.internal.report.results;

import java.util.Map;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.experiment.plan.Looks;

/**
 * How far {@code runs: auto} has come.
 *
 * @param reached for each variant, the largest look that it has on every instance, or 0
 */
public record Stopping(Looks looks, Map<String, Integer> reached) {
    public int runsOf(String variant) {
        return reached.getOrDefault(variant, 0);
    }

    /** A comparison is judged at the largest look that both sides have. */
    public int runsOf(Comparison comparison) {
        return Math.min(runsOf(comparison.variant()), runsOf(comparison.reference()));
    }
}
