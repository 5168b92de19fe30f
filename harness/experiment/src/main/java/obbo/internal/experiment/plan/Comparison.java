package obbo.internal.experiment.plan;

import java.util.List;

/** A question about two variants, which are given by their names. */
public record Comparison(String variant, String reference, Role role) {
    /** Compares each of some variants with the baseline. */
    public static List<Comparison> withBaseline(List<String> variants, String baseline) {
        return variants.stream()
                .filter(variant -> !variant.equals(baseline))
                .map(variant -> new Comparison(variant, baseline, Role.BASELINE))
                .toList();
    }
}
