package obbo.internal.experiment.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.internal.program.FunctionName;
import obbo.internal.program.ParameterText;
import obbo.internal.program.Program;
import obbo.internal.search.algorithm.ProgramAlgorithm;
import obbo.internal.search.algorithm.ProgramOpposition;
import obbo.internal.search.population.PopulationSettings;
import obbo.internal.search.runner.MethodRegistry;

/** Turns the programs and the Python functions of a block's variants into the keys of {@link Program}s. */
final class ProgramVariants {
    private static final List<String> LISTS = List.of(Program.COMMAND, Program.FILES);
    private static final String POP_SIZE = ParameterText.PREFIX + "pop_size";

    private final Grid grid;
    private final MethodRegistry methods;
    private final boolean hasOpposition;
    private final List<Grid.Factor> axes;

    ProgramVariants(Grid grid, MethodRegistry methods, List<Grid.Factor> block) {
        this.grid = grid;
        this.methods = methods;
        hasOpposition = names(block, MethodRegistry.OPPOSITION).anyMatch(methods::isProgramOpposition);
        boolean any = hasOpposition || names(block, MethodRegistry.ALGORITHM).anyMatch(methods::isProgramAlgorithm);
        axes = any ? joined(block) : block;
    }

    static List<Grid.Factor> joined(List<Grid.Factor> block) {
        return block.stream()
                .map(axis -> LISTS.stream()
                                .flatMap(ProgramVariants::spellings)
                                .anyMatch(axis.key().text()::equals)
                        ? new Grid.Factor(axis.key(), List.of(ProgramEntries.joined(axis.values())))
                        : axis)
                .toList();
    }

    private static Stream<String> names(List<Grid.Factor> block, String key) {
        return block.stream()
                .filter(axis -> axis.key().text().equals(key))
                .flatMap(axis -> axis.values().stream())
                .map(Value::text);
    }

    /** Returns the block, in which a program's lists of words are one value each. */
    List<Grid.Factor> axes() {
        return axes;
    }

    /** Returns the keys under which one of a block may stand in its variants. */
    static Stream<String> spellings(String key) {
        return Stream.of(key, key.equals(PopulationSettings.POPULATION) ? POP_SIZE : Program.OF_OPPOSITION + key);
    }

    /** Completes what one variant states, and tells whether its programs were found. */
    boolean complete(Map<String, Value> stated) {
        Value algorithm = stated.get(MethodRegistry.ALGORITHM);
        Value opposition = stated.get(MethodRegistry.OPPOSITION);
        boolean ofAlgorithm = algorithm != null && methods.isProgramAlgorithm(algorithm.text());
        if (hasOpposition && !ofAlgorithm) {
            // Where only the opposition is a program, its keys need no prefix.
            List.copyOf(stated.keySet()).stream()
                    .filter(key -> ProgramOpposition.hasKey(Program.OF_OPPOSITION + key))
                    .forEach(key -> stated.put(Program.OF_OPPOSITION + key, stated.remove(key)));
        }
        boolean sound = algorithm == null || !ofAlgorithm || complete(stated, MethodRegistry.ALGORITHM, algorithm, "");
        return (opposition == null
                        || !methods.isProgramOpposition(opposition.text())
                        || complete(stated, MethodRegistry.OPPOSITION, opposition, Program.OF_OPPOSITION))
                && sound;
    }

    private boolean complete(Map<String, Value> stated, String role, Value name, String prefix) {
        Value digest = stated.get(prefix + Program.DIGEST);
        if (digest != null && grid.programs.containsKey(digest.text())) {
            return true; // As in the grids of a tuning, which has found its programs already.
        }
        Map<String, Value> entry = new LinkedHashMap<>();
        for (String key : List.of(Program.COMMAND, Program.FILES, Program.DIRECTORY)) {
            Optional.ofNullable(stated.remove(prefix + key)).ifPresent(value -> entry.put(key, value));
        }
        Optional<Program> program = Optional.empty();
        boolean function = FunctionName.in(name.text()).isPresent();
        if (digest != null) {
            grid.errors.add(Program.COMMAND, name, name.text() + " has no setting 'program'; did you mean 'command'?");
        } else if (function && entry.containsKey(Program.COMMAND)) {
            grid.errors.add(
                    Program.COMMAND,
                    name,
                    name.text() + " takes no command; set OBBO_PYTHON to choose its interpreter");
        } else if (function) {
            Optional.ofNullable(stated.get(prefix + ProgramAlgorithm.TIMEOUT.name()))
                    .ifPresent(value -> entry.put(ProgramAlgorithm.TIMEOUT.name(), value));
            Optional<Functions.Found> found = Functions.find(grid, name, role, Value.texts(entry));
            found.ifPresent(each -> adopt(stated, role, name, each.name()));
            program = found.map(each -> each.bundle().program());
        } else if (entry.containsKey(Program.COMMAND)) {
            program = new ProgramEntries(grid).program(entry);
        } else {
            grid.errors.add(
                    Program.COMMAND,
                    name,
                    "external needs a command, such as '" + prefix + "command: [python3, de.py]' or --set '" + prefix
                            + "command=python3 de.py'");
        }
        program.ifPresent(found -> found.keys().forEach((key, text) -> stated.put(prefix + key, name.withText(text))));
        return program.isPresent();
    }

    /** Both libraries call the population {@code pop_size}, and a block may set it for them and for obbo's algorithms at once. */
    private static void adopt(Map<String, Value> stated, String role, Value at, FunctionName name) {
        stated.put(role, at.withText(name.toString()));
        if (name.isLibrary()) {
            Optional.ofNullable(stated.remove(PopulationSettings.POPULATION))
                    .ifPresent(size -> stated.put(POP_SIZE, size));
        }
    }
}
