package obbo.internal.experiment.grid;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import obbo.internal.program.Program;
import obbo.internal.search.algorithm.ProgramAlgorithm;
import obbo.internal.search.runner.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * A variant that has passed its checks and has no name yet.
 *
 * @param block which entry under {@code variants} it comes from
 * @param against the names of its twin and its control, as far as the grid states them
 * @param configurations one for each instance
 */
record Draft(
        int block,
        @Nullable Value label,
        Map<String, Value> against,
        Map<String, Value> stated,
        List<Configuration<?>> configurations) {
    /** Returns the settings that were stated and have an effect, and those that are the same on every instance. */
    SortedMap<String, String> settings() {
        SortedMap<String, String> settings = new TreeMap<>();
        for (Configuration<?> configuration : configurations) {
            configuration.settings().forEach((key, value) -> {
                if (!settings.containsKey(key)
                        && (stated.containsKey(key)
                                || configurations.stream()
                                        .allMatch(other ->
                                                value.equals(other.settings().get(key))))) {
                    settings.put(key, value);
                }
            });
        }
        return settings;
    }

    boolean isProgram() {
        return configurations.getFirst().algorithm() instanceof ProgramAlgorithm;
    }

    /** Returns this with its script's name as its label, if it is a program that has none. */
    Draft namedByScript() {
        if (label != null
                || !(configurations.getFirst().algorithm() instanceof ProgramAlgorithm<?> algorithm)
                || algorithm.function().isPresent()) {
            return this;
        }
        Program program = algorithm.program();
        int module = program.command().indexOf("-m") + 1;
        String script = program.script()
                .orElse(program.command().get(module < program.command().size() ? module : 0));
        return new Draft(
                block,
                Value.ofFlag("", script.substring(script.lastIndexOf('/') + 1)),
                against,
                stated,
                configurations);
    }

    boolean isControl() {
        return configurations.getFirst().isControl();
    }

    /** Returns a value that is equal for two drafts if their runs cannot differ. */
    List<SortedMap<String, String>> identity() {
        return configurations.stream().map(Configuration::identity).toList();
    }
}
