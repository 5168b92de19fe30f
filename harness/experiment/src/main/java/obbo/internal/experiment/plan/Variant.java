package obbo.internal.experiment.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A column of the tables.
 *
 * @param settings all but those defaults that differ between its instances
 * @param against the names that the grid gives for its twin and its control, by those roles; null if it gives none
 */
public record Variant(
        String name,
        SortedMap<String, String> settings,
        @Nullable SortedMap<String, String> against) {
    public static final String AGAINST = "against";
    public static final String TWIN = "twin";
    public static final String CONTROL = "control";
    public static final List<String> ROLES = List.of(TWIN, CONTROL);

    /** Returns the variant that the grid names for one of the {@link #ROLES}. */
    public Optional<String> named(String role) {
        return Optional.ofNullable(against).map(names -> names.get(role));
    }

    /** Returns this in a plan where the variants that it names have other names. */
    public Variant withReferencesRenamed(Map<String, String> names) {
        if (against == null) {
            return this;
        }
        SortedMap<String, String> renamed = new TreeMap<>(against);
        renamed.replaceAll((role, name) -> names.getOrDefault(name, name));
        return new Variant(name, settings, renamed);
    }
}
