package obbo.internal.app.tune;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import obbo.internal.search.runner.Configuration;

/**
 * One choice of the settings, checked on every instance.
 *
 * @param chosen the tuned settings that have an effect
 * @param settings those and the fixed ones, as a variant states them
 * @param configurations one for each instance, those of the race first
 */
public record Candidate(
        SortedMap<String, String> chosen, SortedMap<String, String> settings, List<Configuration<?>> configurations) {
    /** Returns a value that is equal for two candidates if their runs cannot differ. */
    public List<SortedMap<String, String>> identity() {
        return configurations.stream().map(Configuration::identity).toList();
    }

    public String describe() {
        return chosen.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .collect(Collectors.joining(", "));
    }
}
