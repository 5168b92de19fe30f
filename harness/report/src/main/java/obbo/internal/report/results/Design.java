package obbo.internal.report.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.experiment.plan.Role;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.problems.util.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * What a study compares.
 *
 * @param baseline a variant's name
 * @param comparisons a twin or a control that is the baseline needs none of its own, so such a one is dropped
 * @param bases {@link Basis#FINAL} first
 * @param budget a phrase such as "500 generations", if it is known
 * @param lead the basis of the conclusion's first sentences, and the only one of the pairs
 * @param stopping null if the number of runs was fixed beforehand
 *
 */
public record Design(
        String name,
        List<VariantProfile> variants,
        String baseline,
        List<Comparison> comparisons,
        List<Basis> bases,
        Tolerances tolerances,
        @Nullable String budget,
        Basis lead,
        @Nullable Stopping stopping) {

    public Design {
        List<String> names = variants.stream().map(VariantProfile::name).toList();
        if (!names.contains(baseline)) {
            throw new BadInputException(
                    "the baseline '" + baseline + "' is not among the variants; " + Spelling.hint(baseline, names));
        }
        comparisons = comparisons.stream()
                .filter(each -> !(each.reference().equals(baseline)
                        && List.of(Role.TWIN, Role.CONTROL).contains(each.role())))
                .toList();
    }

    /** Tells whether another tool made the runs. Only then is their budget unknown. */
    public boolean isImported() {
        return budget == null;
    }

    public List<String> names() {
        return variants.stream().map(VariantProfile::name).toList();
    }

    public VariantProfile profile(String variant) {
        return variants.stream()
                .filter(profile -> profile.name().equals(variant))
                .findFirst()
                .orElseThrow();
    }

    /** Tells whether a variant has a control of some kind, which obbo found for it. */
    public boolean hasControl(VariantProfile variant, VariantProfile.Purpose kind) {
        String control = variant.control();
        return control != null && !variant.namedByUser() && profile(control).purpose() == kind;
    }

    /** Returns, for each variant that is another's matched or range control, that other's name. */
    public Map<String, String> originals() {
        Set<String> matched = variants.stream()
                .filter(variant -> variant.purpose() == VariantProfile.Purpose.MATCHED_CONTROL
                        || variant.purpose() == VariantProfile.Purpose.RANGE_CONTROL)
                .map(VariantProfile::name)
                .collect(Collectors.toSet());
        Map<String, String> originals = new HashMap<>();
        for (VariantProfile variant : variants) {
            String control = variant.control();
            if (control != null && matched.contains(control)) {
                originals.put(control, variant.name());
            }
        }
        return originals;
    }

    /** Returns the variants that stand for themselves, which leaves out those that are another's matched control. */
    public List<VariantProfile> contenders() {
        Map<String, String> originals = originals();
        return variants.stream()
                .filter(variant -> !originals.containsKey(variant.name()))
                .toList();
    }

    /** Returns the variants that are set side by side, which leaves out every kind of control. */
    public List<String> rivals() {
        Set<String> controls = variants.stream()
                .flatMap(variant -> Stream.ofNullable(variant.control()))
                .collect(Collectors.toSet());
        return variants.stream()
                .filter(variant ->
                        variant.purpose() == VariantProfile.Purpose.METHOD && !controls.contains(variant.name()))
                .map(VariantProfile::name)
                .toList();
    }

    public List<Basis> basesOf(Comparison comparison) {
        return comparison.role() == Role.PAIR ? List.of(lead) : bases;
    }

    /** Returns how often the verdicts may be looked at. */
    public int looks() {
        return stopping == null ? 1 : stopping.looks().all().size();
    }

    /** Returns the runs on an instance that count when some variants are judged. */
    public InstanceResults counted(InstanceResults results, ToIntFunction<Stopping> runs) {
        return stopping == null ? results : results.upTo(runs.applyAsInt(stopping));
    }

    public Design withComparisons(List<Comparison> others) {
        return new Design(name, variants, baseline, others, bases, tolerances, budget, lead, stopping);
    }

    /** Returns the design without the bases that neither the table of verdicts nor the conclusion uses. */
    public Design essential() {
        List<Basis> used =
                bases.stream().filter(basis -> basis.isAtEnd() || basis == lead).toList();
        return new Design(name, variants, baseline, comparisons, used, tolerances, budget, lead, stopping);
    }
}
