package obbo.internal.experiment.grid;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import obbo.api.problem.BadInputException;
import obbo.api.search.Setting;
import obbo.internal.problems.text.Links;
import obbo.internal.program.Bundle;
import obbo.internal.program.Bundler;
import obbo.internal.program.FunctionName;
import obbo.internal.program.Program;
import obbo.internal.program.PythonHost;
import obbo.internal.search.algorithm.ProgramAlgorithm;
import obbo.internal.search.runner.MethodRegistry;
import tools.jackson.databind.JsonNode;

/** Finds a grid's Python functions. With the user's consent it has Python load each one, and otherwise it only reads their files. */
final class Functions {
    /**
     * A function that was found.
     *
     * @param name as it is called from the folder of its program
     * @param keys those of an instance that an objective carries
     */
    record Found(FunctionName name, Bundle bundle, Map<String, String> keys) {}

    private Functions() {}

    /** Takes the keys that go with the function, such as {@code files}. */
    static Optional<Found> find(Grid grid, Value at, String role, Map<String, String> keys) {
        Map<String, String> own = new TreeMap<>(keys);
        own.keySet().retainAll(List.of(Program.DIRECTORY, Program.FILES, ProgramAlgorithm.TIMEOUT.name()));
        Optional<Found> found = grid.functions.computeIfAbsent(
                List.of(at.text(), role, own),
                key -> grid.errors.attempt(
                        at, () -> load(grid, FunctionName.in(at.text()).orElseThrow(), role, own)));
        found.ifPresent(function -> new ProgramEntries(grid).add(function.bundle(), at));
        return found;
    }

    private static Found load(Grid grid, FunctionName stated, String role, Map<String, String> keys) {
        if (stated.isLibrary() && !role.equals(MethodRegistry.ALGORITHM)) {
            throw new BadInputException(stated + " can only be an algorithm; an " + role + " is named as FILE.py:NAME");
        }
        Path folder = grid.base
                .resolve(keys.getOrDefault(Program.DIRECTORY, ""))
                .toAbsolutePath()
                .normalize();
        FunctionName name = stated;
        List<String> files = new ArrayList<>(
                keys.containsKey(Program.FILES) ? ProgramEntries.words(keys.get(Program.FILES), folder) : List.of());
        if (!stated.isLibrary()) {
            Path file = folder.resolve(stated.source()).normalize();
            if (!Files.isRegularFile(file)) {
                throw new BadInputException("there is no file " + stated.source() + " in " + folder);
            }
            if (!file.startsWith(folder)) {
                // A file from elsewhere runs in its own folder, so that its name and its runs are the same from
                // anywhere.
                Path base = folder;
                files.replaceAll(each -> base.resolve(each).toString());
                folder = Objects.requireNonNull(file.getParent());
            }
            name = new FunctionName(
                    folder.relativize(file).toString().replace(File.separatorChar, '/'), stated.function());
        }
        Bundle read = Bundler.of(folder, name.command(), files);
        if (!grid.consent.given()) {
            return new Found(name, read, Map.of());
        }
        Setting timeout = ProgramAlgorithm.TIMEOUT;
        JsonNode loaded = PythonHost.inspect(
                read,
                name.function(),
                role,
                grid.consent,
                Double.parseDouble(timeout.canonical(keys.getOrDefault(timeout.name(), timeout.defaultValue()))));
        Set<Path> known = read.files().values().stream().map(Links::real).collect(Collectors.toSet());
        loaded.path(Program.FILES)
                .valueStream()
                .map(JsonNode::asString)
                .filter(file -> !known.contains(Links.real(Path.of(file))))
                .forEach(files::add);
        Map<String, String> carried = new TreeMap<>();
        loaded.path("keys")
                .forEachEntry((key, value) -> carried.put(
                        key,
                        value.isArray()
                                ? value.valueStream().map(JsonNode::asString).collect(Collectors.joining(" "))
                                : value.asString()));
        return new Found(name, Bundler.of(folder, name.command(), files), carried);
    }
}
