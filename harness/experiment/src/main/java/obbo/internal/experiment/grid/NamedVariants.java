package obbo.internal.experiment.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.AuditPlan;
import obbo.internal.experiment.plan.Variant;
import obbo.internal.problems.util.Spelling;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.MethodRegistry;
import org.jspecify.annotations.Nullable;

/** A grid's distinct variants with their controls and names, and what the names in the grid refer to. */
final class NamedVariants {
    final List<Draft> drafts = new ArrayList<>();
    final List<Variant> variants = new ArrayList<>();

    private final Grid grid;

    /** The place of each variant, by its {@link Draft#identity}. */
    private final Map<Object, Integer> places = new HashMap<>();

    /** For each name that the user may give a variant, the name that it has in the plan. */
    private final Map<String, String> planNames = new LinkedHashMap<>();

    /** The place of the variant that is the baseline unless the grid names one. */
    private final int defaultBaseline;

    /** Variants that cannot differ become one: the first of them. */
    NamedVariants(
            Grid grid, List<Draft> stated, boolean withControls, MethodRegistry methods, Consumer<String> warnings) {
        this.grid = grid;
        Set<Object> seen = new HashSet<>();
        List<Draft> distinct = new ArrayList<>();
        List<Draft> repeats = new ArrayList<>();
        for (Draft draft : stated) {
            (seen.add(draft.identity()) ? distinct : repeats).add(grid.auditsBlocks ? draft.namedByScript() : draft);
        }
        Controls controls = withControls ? new Controls(distinct, methods, warnings) : null;
        drafts.addAll(controls == null ? distinct : controls.variants);
        drafts.forEach(draft -> places.put(draft.identity(), places.size()));
        Draft firstTwin = controls == null ? null : controls.firstTwin;
        defaultBaseline = firstTwin == null ? 0 : placeOf(firstTwin);
        name(VariantNames.of(drafts, firstTwin != null));
        repeats.forEach(repeat -> addAlias(repeat, warnings));
    }

    private int placeOf(Draft draft) {
        return Objects.requireNonNull(places.get(draft.identity()));
    }

    private void name(List<String> names) {
        for (int i = 0; i < drafts.size(); i++) {
            String name = names.get(i);
            variants.add(new Variant(name, drafts.get(i).settings(), null));
            if (planNames.put(name, name) != null) {
                grid.errors.add(
                        Objects.requireNonNullElse(drafts.get(i).label(), new Value(name, "", 0)),
                        "two variants are named '" + name + "'; give one of them another label");
            }
        }
    }

    /** Lets the label of a repeat stand for the variant that it repeats. */
    private void addAlias(Draft repeat, Consumer<String> warnings) {
        int place = placeOf(repeat);
        String name = variants.get(place).name();
        Value label = repeat.label();
        if (label != null && drafts.get(place).block() != repeat.block()) {
            planNames.putIfAbsent(label.text(), name);
            warnings.accept(label.where() + ": '" + label.text() + "' cannot differ from '" + name
                    + "', so they are one variant");
        }
    }

    /**
     * Returns the baseline's name.
     *
     * @param allNamed false if mistakes have left some variants without a name
     */
    String baseline(VariantBlocks blocks, boolean allNamed) {
        Value stated = grid.scalars.get(Grid.BASELINE);
        if (stated == null) {
            return variants.isEmpty() ? "" : variants.get(defaultBaseline).name();
        }
        String name = stated.text();
        if (allNamed ? !planNames.containsKey(name) : !blocks.mightName(name)) {
            grid.errors.add(
                    stated,
                    "the baseline '" + name + "' is not a variant; "
                            + Spelling.hint(name, allNamed ? planNames.keySet() : blocks.likelyNames()));
        }
        return planNames.getOrDefault(name, "");
    }

    /** Gives the variants the twins and controls that the grid names for them. It needs every variant's name. */
    void resolveReferences(List<Draft> stated) {
        for (Draft draft : stated) {
            int place = placeOf(draft);
            Variant variant = variants.get(place);
            SortedMap<String, String> names =
                    new TreeMap<>(Objects.requireNonNullElse(variant.against(), Map.<String, String>of()));
            draft.against().forEach((role, value) -> {
                String name = planNames.get(value.text());
                if (name == null || name.equals(variant.name())) {
                    grid.errors.add(
                            value,
                            "the " + role + " '" + value.text() + "' "
                                    + (name == null
                                            ? "is not a variant; " + Spelling.hint(value.text(), planNames.keySet())
                                            : "cannot differ from '" + variant.name() + "' itself"));
                } else {
                    names.put(role, name);
                }
            });
            if (names.size() > Set.copyOf(names.values()).size()) {
                grid.errors.add(
                        List.copyOf(draft.against().values()).getFirst(),
                        "one variant cannot be both the twin and the control of '" + variant.name() + "'");
            }
            variants.set(place, new Variant(variant.name(), variant.settings(), names.isEmpty() ? null : names));
        }
    }

    /** Returns what the grid audits, if anything, given the variants as it states them. */
    @Nullable
    AuditPlan audit(List<Draft> stated) {
        Map<String, String> names = new HashMap<>();
        for (int block = 0; grid.auditsBlocks && block < stated.size(); block++) {
            if (block == 0 || stated.get(block).label() == null) {
                names.put(
                        AuditPlan.KEYS.get(block),
                        variants.get(placeOf(stated.get(block))).name());
            }
        }
        grid.audit.forEach((key, value) -> {
            String name = planNames.get(value.text());
            if (name == null) {
                grid.errors.add(
                        value,
                        "the audit's " + key + " '" + value.text() + "' is not a variant; "
                                + Spelling.hint(value.text(), planNames.keySet()));
            } else {
                names.put(key, name);
            }
        });
        String method = names.get(AuditPlan.METHOD);
        names.values().removeIf(name -> name.equals(method)); // No method is compared with itself.
        return method == null
                ? null
                : new AuditPlan(method, names.get(AuditPlan.RANDOM_SEARCH), names.get(AuditPlan.STRONGEST));
    }

    Stream<Configuration<?>> configurations() {
        return drafts.stream().flatMap(draft -> draft.configurations().stream());
    }
}
