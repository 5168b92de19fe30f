package obbo.internal.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.grid.Grid;
import obbo.internal.experiment.grid.Value;
import obbo.internal.problems.util.Invocation;
import obbo.internal.program.FunctionName;
import obbo.internal.program.Program;
import obbo.internal.search.algorithm.ProgramAlgorithm;
import obbo.internal.search.runner.MethodRegistry;

/** The settings of a grid that has no file: each key with its values, in the order in which they were given. */
public final class Axes {
    private final Map<String, Grid.Factor> factors = new LinkedHashMap<>();

    /** Adds a value, which comes from a flag or another origin that an error can name. */
    public void add(String origin, String key, String value) {
        factors.computeIfAbsent(key, any -> new Grid.Factor(Value.ofFlag(origin, key), new ArrayList<>()))
                .values()
                .add(Value.ofFlag(origin, value));
    }

    /** Returns a copy in which some settings are added or replaced. */
    Axes with(String origin, Map<String, String> settings) {
        Axes changed = new Axes();
        changed.factors.putAll(factors);
        changed.factors.keySet().removeAll(settings.keySet());
        settings.forEach((key, value) -> changed.add(origin, key, value));
        return changed;
    }

    Optional<Grid.Factor> get(String key) {
        return Optional.ofNullable(factors.get(key));
    }

    public List<Grid.Factor> block() {
        return List.copyOf(factors.values());
    }

    /** Returns the one value of each key, for a use that takes no axes. A program's lists of words are left out. */
    public Map<String, String> single() {
        boolean program = Stream.of(MethodRegistry.ALGORITHM, MethodRegistry.OPPOSITION)
                .flatMap(key -> get(key).stream())
                .map(method -> method.values().getFirst().text())
                .anyMatch(name -> name.equalsIgnoreCase(ProgramAlgorithm.NAME)
                        || FunctionName.in(name).isPresent());
        Map<String, String> values = new LinkedHashMap<>();
        factors.forEach((key, axis) -> {
            if (program
                    && key.matches("(" + Program.OF_OPPOSITION + ")?(" + Program.COMMAND + "|" + Program.FILES + ")")) {
                return;
            }
            if (axis.values().size() > 1) {
                throw new BadInputException(
                        key + " takes one value here; '" + Invocation.of("compare") + "' takes a list");
            }
            values.put(key, axis.values().getFirst().text());
        });
        return values;
    }
}
