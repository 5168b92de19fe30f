package obbo.internal.program;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import obbo.api.problem.BadInputException;

/** Finds the files that belong to a command. */
public final class Bundler {
    /** In a copy, the files that lay outside the program's folder are below this one. */
    private static final String OUTSIDE = "outside-";

    private static final Pattern OPTION = Pattern.compile("(--?[\\w-]+=)?(.*)", Pattern.DOTALL);
    /** They are copied into every result folder, and read again at every start of obbo. */
    private static final long MOST_BYTES = 1L << 30;

    /** What {@code python3 -m} or a script's name starts, wherever that stands in a command or in a shell's line. */
    private static final Pattern MODULE = Pattern.compile("(?:^|\\s)-m\\s*(\\w+)");

    private static final Pattern SCRIPT = Pattern.compile("[\\w./-]+\\.py\\b");

    /**
     * A folder in which Python looks for what is imported.
     *
     * @param stored the same folder in the copy, as a prefix of its files' names
     */
    private record ImportRoot(Path folder, String stored) {}

    private final Path folder;
    private final SortedMap<String, Path> files = new TreeMap<>();
    private final List<Path> outsideFolders = new ArrayList<>();
    private final Set<List<Object>> searched = new HashSet<>();
    private long bytes;

    private Bundler(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    /**
     * Gathers a program.
     *
     * @param further files and folders that it needs, besides those that its words name
     */
    public static Bundle of(Path folder, List<String> words, List<String> further) {
        try {
            return new Bundler(folder).bundle(words, further);
        } catch (IOException e) {
            throw new BadInputException("cannot read the files of '" + CommandWords.join(words) + "': " + e, e);
        }
    }

    private Bundle bundle(List<String> words, List<String> further) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("the program's directory " + folder + " does not exist");
        }
        List<String> command = new ArrayList<>();
        for (String word : words) {
            boolean onPath = command.isEmpty() && !word.contains("/") && !word.contains(File.separator);
            command.add(onPath ? word : storedWord(word));
        }
        addMentioned(words);
        for (String name : further) {
            Path path = path(name)
                    .filter(Files::exists)
                    .orElseThrow(() ->
                            new BadInputException("'" + name + "' is listed under files, but is not in " + folder));
            if (FolderFiles.holdsResults(path)) {
                throw new BadInputException("'" + name
                        + "' is listed under files, but holds obbo's results; list the files that the program needs");
            }
            Path base = path.startsWith(folder) ? folder : parent(path);
            for (Path file : FolderFiles.in(path)) {
                add(file, stored(file, base), new ImportRoot(base, stored(base, base)));
            }
        }
        Program program = new Program(command, List.copyOf(files.keySet()), Program.digest(command, files));
        return new Bundle(program, folder, words, files);
    }

    /** Adds the Python code that a command starts without naming its file as a word, as with -m, -c or a shell's line. */
    private void addMentioned(List<String> words) throws IOException {
        ImportRoot here = new ImportRoot(folder, "");
        addModules(
                MODULE.matcher(String.join(" ", words))
                        .results()
                        .map(found -> found.group(1))
                        .toList(),
                here,
                here);
        for (String word : words) {
            addModules(PythonFiles.importedBy(word), here, here);
            List<String> scripts = word.contains(" ")
                    ? SCRIPT.matcher(word).results().map(MatchResult::group).toList()
                    : List.of(word + "/__main__.py");
            for (String script : scripts) {
                Path file = path(script)
                        .filter(found -> found.startsWith(folder) && Files.isRegularFile(found))
                        .orElse(null);
                if (file != null && !word.isEmpty()) {
                    addScript(file, folder);
                }
            }
        }
    }

    /** An interpreter belongs to the machine, and a copy of it would not run. A virtual environment's may lie in the folder. */
    private boolean isInstalled(Path file) throws IOException {
        Path real = file.toRealPath();
        boolean inBin = parent(file).endsWith("bin") || parent(real).endsWith("bin");
        return Files.isExecutable(file)
                && (Files.exists(parent(file).resolveSibling("pyvenv.cfg"))
                        || (inBin && !real.startsWith(folder.toRealPath())));
    }

    /** Adds the file that a word names, if it does, and returns the word as the copy needs it. */
    private String storedWord(String word) throws IOException {
        MatchResult parts = OPTION.matcher(word).results().findFirst().orElseThrow();
        Path file = path(parts.group(2)).filter(Files::isRegularFile).orElse(null);
        if (file == null && word.matches("\\w+")) {
            // As in "python3 -m search" and "matlab -batch search".
            for (String extension : List.of(".py", ".m")) {
                if (Files.isRegularFile(folder.resolve(word + extension))) {
                    addScript(folder.resolve(word + extension), folder);
                }
            }
        }
        if (file == null || isInstalled(file)) {
            return word;
        }
        String stored = addScript(file, file.startsWith(folder) ? folder : parent(file));
        boolean leadsThere = Path.of(parts.group(2)).normalize().equals(Path.of(stored));
        return leadsThere ? word : Objects.requireNonNullElse(parts.group(1), "") + "./" + stored;
    }

    /** Returns the name in the copy of a file below some base, or of the base itself the prefix of such names. */
    private String stored(Path file, Path base) {
        if (!base.equals(folder) && !outsideFolders.contains(base)) {
            outsideFolders.add(base);
        }
        return (base.equals(folder) ? "" : OUTSIDE + (outsideFolders.indexOf(base) + 1) + "/") + relative(base, file);
    }

    private static String relative(Path base, Path file) {
        return base.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** Python imports from beside a script's real file. In the copy no link is left, so those modules go beside the script. */
    private String addScript(Path file, Path base) throws IOException {
        String stored = stored(file, base);
        Path home = parent(Files.isSymbolicLink(file) ? file.toRealPath() : file);
        add(file, stored, new ImportRoot(home, prefixOf(stored)));
        return stored;
    }

    private static String prefixOf(String stored) {
        return stored.substring(0, stored.lastIndexOf('/') + 1);
    }

    /** Adds a file with what it imports, be that beside it or in the folder where the program's imports start. */
    private void add(Path file, String stored, ImportRoot root) throws IOException {
        if (files.putIfAbsent(stored, file) == null) {
            bytes += Files.size(file);
        }
        if (bytes > MOST_BYTES) {
            throw new BadInputException(
                    "with " + file + ", the program's files exceed 1 GiB, which is the most that obbo copies;"
                            + " let the program open its large data itself, without naming it in 'command' or 'files'");
        }
        if (stored.endsWith(".py") && searched.add(List.of(stored, root))) {
            List<String> names = PythonFiles.importedBy(Files.readString(file, StandardCharsets.ISO_8859_1));
            addModules(names, root, root);
            addModules(names, new ImportRoot(parent(file), prefixOf(stored)), root);
        }
    }

    /** A package counts whole, which also covers the imports within it. */
    private void addModules(List<String> names, ImportRoot among, ImportRoot root) throws IOException {
        for (String name : names) {
            for (Path path :
                    List.of(among.folder().resolve(name + ".py"), among.folder().resolve(name))) {
                boolean loops = Files.isSymbolicLink(path)
                        && Files.exists(path)
                        && among.folder().toRealPath().startsWith(path.toRealPath());
                if (!Files.exists(path) || loops || !searched.add(List.of(path, among, root))) {
                    continue;
                }
                for (Path module : FolderFiles.in(path)) {
                    if (module.toString().endsWith(".py")) {
                        add(module, among.stored() + relative(among.folder(), module), root);
                    }
                }
            }
        }
    }

    private Optional<Path> path(String word) {
        try {
            return Optional.of(folder.resolve(word).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty(); // Then the word is no file's name.
        }
    }

    private static Path parent(Path file) {
        return Objects.requireNonNullElse(file.getParent(), file);
    }
}
