package obbo.internal.problems.catalog;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.api.problem.ProblemSource;
import obbo.internal.problems.catalog.CatalogEntry.Availability;
import obbo.internal.problems.family.FileFormat;
import obbo.internal.problems.family.NamePattern;
import obbo.internal.problems.family.Published;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.instance.InstanceRef;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Invocation;
import obbo.internal.problems.util.Spelling;
import org.jspecify.annotations.Nullable;

/** All instances that have a name: built in, from plug-ins, in the user's folders, and in the cache. Thread-safe. */
public final class Catalog {
    /** The keys that {@link InstanceRef#options} may hold. */
    public static final List<InstanceOption> OPTIONS = List.of(
            new InstanceOption(
                    "distance",
                    List.of("euclidean", "rounded", "real", "great-circle"),
                    "How to measure between coordinates: in a straight line (rounded in TSPLIB files only), the same"
                            + " always rounded or never rounded, or in kilometres from latitude and longitude"),
            new InstanceOption(
                    "shift", List.of("true", "false"), "Whether a test function's optimum is moved off-centre"),
            new InstanceOption(
                    "format",
                    Families.FORMATS.stream().map(FileFormat::name).toList(),
                    "What the file holds, where its content does not tell"),
            new InstanceOption("header", List.of("true", "false"), "Whether a table's first row names its columns"),
            new InstanceOption(
                    "number", List.of(), "Which flow shop or knapsack of a file that holds several, counted from 1"),
            new InstanceOption(
                    "class",
                    List.of(),
                    "The column of a table of features that holds the class, by its name or number; by default the last"),
            new InstanceOption(
                    "ignore", List.of(), "The columns of such a table that are no features, with commas between"),
            new InstanceOption("missing", List.of("refuse", "skip"), "What becomes of its rows that lack a value"),
            new InstanceOption(
                    "holdout",
                    List.of(),
                    "The share of its rows that the search never sees, on which the accuracy is reported"),
            new InstanceOption("sheet", List.of(), "The sheet of a workbook that has several"),
            new InstanceOption("decimal", List.of("point", "comma"), "The decimal mark of a table's numbers"),
            new InstanceOption(
                    "encoding", List.of(), "The code page of a file that is not Unicode, such as windows-1250"));

    private final List<Path> roots;
    private final Path cache;
    private final PluginProblems plugins;
    private @Nullable Folders folders;

    public Catalog(List<Path> folders, List<ProblemSource> sources) {
        this(folders, sources, CacheFolder.ofUser());
    }

    public Catalog(List<Path> folders, List<ProblemSource> sources, Path cache) {
        for (Path folder : folders) {
            if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
                String fault = Files.exists(folder) ? "is not a folder that can be read" : "does not exist";
                throw new BadInputException(
                        "the instance folder " + folder + " " + fault + "; correct --instances or OBBO_INSTANCES");
            }
        }
        this.roots = List.copyOf(folders);
        this.cache = cache;
        this.plugins = new PluginProblems(List.copyOf(sources));
    }

    /** Returns a reference to a file, named by the file's name without its extensions. */
    public static InstanceRef file(Path file) {
        return ref(Names.stem(file), file);
    }

    /** Looks up a bare name, in any letter case, and reads no instance. */
    public Optional<InstanceRef> find(String name) {
        return findBeforeAddedNames(name).or(() -> findAdded(name));
    }

    /** Looks up a name as {@link #find} does, but not among the built-in instances that were added after obbo 1.0. */
    public Optional<InstanceRef> findBeforeAddedNames(String name) {
        Optional<Published> published = Families.published(name);
        Optional<String> own = published
                .filter(Families::comesFirst)
                .map(Published::name)
                .or(() -> Benchmarks.comingFirst(name).map(Benchmarks.BenchmarkName::name));
        // obbo 1.0 promised that its own names come first. Any name that is added since must come after this, or it
        // would take the place of somebody's problem.
        if (own.isPresent() || plugins.knows(name)) {
            return Optional.of(ref(own.orElse(name), null));
        }
        // Seeds come from the name, so a published instance keeps its spelling whatever its file is called.
        return onDisk(name).map(file -> ref(published.map(Published::name).orElse(Names.stem(file)), file));
    }

    /** A benchmark problem without its data is missing, as a graph is that has not been fetched. */
    private Optional<InstanceRef> findAdded(String name) {
        return Families.published(name)
                .filter(Published::builtIn)
                .map(Published::name)
                .or(() -> Benchmarks.named(name)
                        .filter(problem -> problem.missingData(this::allFiles).isEmpty())
                        .map(Benchmarks.BenchmarkName::name))
                .map(spelling -> ref(spelling, null));
    }

    /**
     * Returns the names of a suite's members, or any other name alone. A plug-in's problem or a file with a suite's name takes
     * the suite's place.
     *
     * @throws BadInputException if the name has a suite's form, but there is no suite of its size
     */
    public List<String> expand(String name) {
        return findBeforeAddedNames(name).isPresent()
                ? List.of(name)
                : Benchmarks.members(name).orElse(List.of(name));
    }

    /** Tells whether a suite's members are labelled F1, F2 and so on, in place of their names. */
    public static boolean numbersItsMembers(String suite) {
        return Benchmarks.numbersItsMembers(suite);
    }

    /**
     * Reads or generates an instance.
     *
     * @throws BadInputException if it cannot be read, or an option does not apply to it
     */
    public Instance load(InstanceRef ref) {
        return new Loader(plugins, this::allFiles).load(ref);
    }

    /** Loads a member of a suite. Options that do not apply to it are left out of its reference, and not refused. */
    public Instance loadMember(InstanceRef ref) {
        return new Loader(plugins, this::allFiles).loadIgnoringOtherOptions(ref);
    }

    /**
     * Returns the texts of the data files that a benchmark problem was made from, by their names. With them in a folder of their
     * own, another machine's catalog loads the same instance. Most instances have none.
     */
    public static Map<String, String> dataFiles(Instance instance) {
        TypedProblem typed = TypedProblem.of(instance);
        return typed.builtIn().map(family -> family.dataFiles(typed.problem())).orElse(Map.of());
    }

    /**
     * Returns the reading of a file that has a digest. Earlier releases guessed at some files that are now refused or read
     * otherwise, and the runs that they stored on them must still replay.
     */
    public Optional<Instance> loadAsGuessedBefore(InstanceRef ref, String sha256) {
        for (String format : ref.file() == null
                ? List.<String>of()
                : List.of("points", "edges", "matrix", ShopOrAssignment.ASSIGNMENT)) {
            for (Map<String, String> header : List.of(Map.<String, String>of(), Map.of("header", "false"))) {
                SortedMap<String, String> options = new TreeMap<>(header);
                options.put("format", format);
                options.putAll(ref.options());
                try {
                    Instance instance = load(new InstanceRef(ref.name(), ref.file(), options));
                    if (instance.sha256().equals(sha256)) {
                        return Optional.of(instance);
                    }
                } catch (BadInputException e) {
                    // Then this was not the reading.
                }
            }
        }
        return Optional.empty();
    }

    /** Returns a message for a name that {@link #find} does not find. */
    public String whyMissing(String name) {
        Optional<Published> published = Families.published(name);
        if (published.isPresent()) {
            return published.get().name() + " is not built in; download it with '"
                    + Invocation.of("instances fetch " + published.get().name())
                    + "', or name a folder that holds it with --instances DIR";
        }
        return Benchmarks.named(name)
                .flatMap(problem -> problem.missingData(this::allFiles))
                .orElseGet(() -> whyUnknown(name));
    }

    private String whyUnknown(String name) {
        List<String> forms = Benchmarks.PATTERNS.stream()
                .filter(pattern -> pattern.hasNumbers() && pattern.startsLike(name))
                .map(NamePattern::text)
                .toList();
        List<String> known = new ArrayList<>();
        if (forms.isEmpty()) {
            // Only where the first word is misspelt: with a number left out, the nearest name would be another problem.
            Benchmarks.PATTERNS.forEach(pattern -> pattern.withNumbersOf(name).ifPresent(known::add));
        }
        Families.PUBLISHED.forEach(row -> known.add(row.name()));
        plugins.families().forEach(family -> known.addAll(family.instanceNames()));
        Benchmarks.likeFirst(name).forEach(known::add);
        folders().instances.forEach(file -> known.add(Names.stem(file)));
        String guess = Spelling.nearest(name.replaceFirst("(?i)\\.(a?tsp|col|col\\.b)(\\.gz)?$", ""), known)
                .map(nearest -> " did you mean '" + nearest + "'? Otherwise")
                .orElse(
                        forms.isEmpty()
                                ? ""
                                : " such names have the form " + String.join(" or ", forms)
                                        + ", with a number for each capital. Otherwise");
        return "no instance is named " + Input.quote(name) + ";" + guess
                + " give a file's path, or name its folder with"
                + " --instances DIR. '" + Invocation.of("instances") + "' lists the names, and '"
                + Invocation.of("instances fetch NAME") + "' downloads one";
    }

    /** Lists the published instances, the series and suites, the plug-ins' names and the user's files. It reads no instance. */
    public List<CatalogEntry> entries() {
        List<CatalogEntry> entries = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        for (Published row : Families.PUBLISHED) {
            Path file = row.builtIn() ? null : onDisk(row.name()).orElse(null);
            Availability elsewhere = file == null ? Availability.TO_FETCH : Availability.ON_DISK;
            Availability where = row.builtIn() ? Availability.BUILT_IN : elsewhere;
            entries.add(new CatalogEntry(row.name(), row.kind(), row.size(), row.bestKnown(), where, file, ""));
            listed.add(Names.key(row.name()));
        }

        entries.addAll(Benchmarks.entries(this::allFiles));
        entries.addAll(plugins.entries());
        for (Path file : folders().instances) {
            String name = Names.stem(file);
            if (Benchmarks.comingFirst(name).isEmpty() && listed.add(Names.key(name))) {
                entries.add(new CatalogEntry(
                        name, Families.kindOf(Names.extension(file)), 0, null, Availability.ON_DISK, file, ""));
            }
        }
        return entries;
    }

    /** The cache is listed afresh, since a fetch may have added to it. */
    private Optional<Path> onDisk(String name) {
        return folders().find(name).or(() -> new Folders(List.of(cache), false).find(name));
    }

    private List<Path> allFiles() {
        return Stream.concat(folders().all.stream(), new Folders(List.of(cache), false).all.stream())
                .toList();
    }

    private synchronized Folders folders() {
        if (folders == null) {
            folders = new Folders(roots, !plugins.sources().isEmpty());
        }
        return folders;
    }

    private static InstanceRef ref(String name, @Nullable Path file) {
        return new InstanceRef(name, file, new TreeMap<>());
    }
}
