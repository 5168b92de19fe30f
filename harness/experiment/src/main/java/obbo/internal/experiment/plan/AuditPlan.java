package obbo.internal.experiment.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What makes a grid an audit: the variant that is audited, and those that it must beat. Its twin and control are found
 * by their settings, as in any grid. A reference is null where that check does not apply.
 */
public record AuditPlan(
        String method,
        @Nullable String randomSearch,
        @Nullable String strongest) {
    public static final String METHOD = "method";
    public static final String RANDOM_SEARCH = "random-search";
    public static final String STRONGEST = "strongest";
    public static final List<String> KEYS = List.of(METHOD, RANDOM_SEARCH, STRONGEST);

    public static final String SHIFT = "shift";

    /** An instance that states {@code shift} is there only for the check of centre bias, and stays out of every verdict. */
    boolean judges(PlannedInstance instance) {
        return !instance.source().options().containsKey(SHIFT);
    }

    /** Only the method and the baseline are checked for centre bias. */
    boolean needs(PlannedInstance instance, String variant, String baseline) {
        return judges(instance) || variant.equals(method) || variant.equals(baseline);
    }

    /** Returns the comparisons with the two references. */
    Stream<Comparison> comparisons() {
        return Stream.concat(
                Stream.ofNullable(randomSearch).map(name -> new Comparison(method, name, Role.RANDOM_SEARCH)),
                Stream.ofNullable(strongest).map(name -> new Comparison(method, name, Role.STRONGEST)));
    }

    /** Returns the variants' names under the keys of a grid file. */
    public Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>(Map.of(METHOD, method));
        Optional.ofNullable(randomSearch).ifPresent(name -> names.put(RANDOM_SEARCH, name));
        Optional.ofNullable(strongest).ifPresent(name -> names.put(STRONGEST, name));
        return names;
    }
}
