package obbo.internal.experiment.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** In an audit, an instance that states {@code shift} is there only for the check of centre bias. */
    public static boolean onlyProbesCentre(PlannedInstance instance) {
        return instance.source().options().containsKey(SHIFT);
    }

    /** Returns the variants' names under the keys of a grid file. */
    public Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>(Map.of(METHOD, method));
        Optional.ofNullable(randomSearch).ifPresent(name -> names.put(RANDOM_SEARCH, name));
        Optional.ofNullable(strongest).ifPresent(name -> names.put(STRONGEST, name));
        return names;
    }
}
