package obbo.internal.experiment.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Environment;
import obbo.internal.experiment.plan.Json;
import obbo.internal.experiment.plan.OldReleases;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.problems.text.Links;
import obbo.internal.problems.util.WholeFiles;
import obbo.internal.program.Program;
import org.apache.commons.codec.digest.DigestUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The layout of a result folder. {@code journal/}, {@code instances/} and {@code programs/} are the source of all else in it. */
public record ResultFolder(Path root) {
    /** The file that marks a folder as written by {@code obbo analyze}, which has the same tables and no journal. */
    public static final String ANALYSIS = "analysis.txt";

    private static final String MANIFEST = "manifest.json";
    private static final String GRID = "experiment.yaml";
    /** The files that every report has, also one by {@code obbo analyze}. */
    public static final List<String> REPORT_FILES = List.of(
            "runs.csv",
            "summary.csv",
            "comparisons.csv",
            "verdicts.csv",
            "curves.csv",
            "summary.md",
            "tables.tex",
            "report.html");

    private static final List<String> DERIVED = Stream.concat(
                    REPORT_FILES.stream(), Stream.of("audit.csv", "success.csv", "timings.csv", "best", MANIFEST, GRID))
            .toList();

    /** The content of {@code journal/plan.json}. */
    public record Stored(int format, Environment environment, Plan plan) {}

    private Path journalDirectory() {
        return root.resolve("journal");
    }

    private Path planFile() {
        return journalDirectory().resolve("plan.json");
    }

    public boolean hasPlan() {
        return Files.exists(planFile());
    }

    /** Tells whether a path is one of the folder's own files, or lies in one of its sub-folders of such files. */
    public boolean owns(Path file) {
        Path place = file.toAbsolutePath().normalize();
        return Stream.concat(
                        DERIVED.stream(),
                        Stream.of(
                                "journal",
                                "instances",
                                Program.COPIES,
                                "runtimes.hlog",
                                "pairs.csv",
                                "bases.csv",
                                "instances.csv"))
                .anyMatch(name ->
                        place.startsWith(root.toAbsolutePath().normalize().resolve(name)));
    }

    public Journal journal() {
        return new Journal(journalDirectory());
    }

    /** Opens a journal file for appending, after checking that the folder is ours to write to. */
    @SuppressWarnings("try") // The lock is only held: a repair moves lines that a report may be reading.
    public JournalWriter writer(String name, Consumer<String> warnings) {
        checkUsable();
        try (FolderLock lock = lockDerivedFiles()) {
            return JournalWriter.open(journalDirectory(), name, warnings);
        }
    }

    /** Returns the journal, after moving the damaged lines out of those files that no process is writing. */
    @SuppressWarnings("try") // The lock is only held.
    public Journal repairedJournal(Consumer<String> warnings) {
        Journal journal = journal();
        if (journal.damagedFiles().isEmpty()) {
            return journal;
        }
        try (FolderLock lock = lockDerivedFiles()) {
            journal.damagedFiles().forEach(file -> JournalWriter.repairIfIdle(file, warnings));
        }
        return journal();
    }

    /** Refuses a folder in a newer format, and one where the user's own files would be overwritten. */
    public void checkUsable() {
        checkNoLinks();
        Optional<String> taken = DERIVED.stream()
                .filter(name -> Files.exists(root.resolve(name)))
                .findFirst();
        if (taken.isPresent() && !Files.isDirectory(journalDirectory())) {
            throw new BadInputException(root + " holds " + taken.get()
                    + " but no journal, so it is not a result folder; choose another with --out");
        }
        checkFormat(root.resolve(MANIFEST));
        checkFormat(planFile());
    }

    /** The files of a report are replaced whole, which drops a link and leaves its target alone. */
    private void checkNoLinks() {
        Links.checkNoneIn(root, journalDirectory());
        Stream.of("best", "instances", Program.COPIES).forEach(name -> Links.checkNoneOnWay(root, root.resolve(name)));
    }

    /** Waits until no other process is writing the derived files. Every write to the folder begins with this. */
    public FolderLock lockDerivedFiles() {
        checkNoLinks();
        return FolderLock.await(journalDirectory().resolve("report.lock"));
    }

    /** Refuses a folder in a newer format, and one that holds no results. */
    public void checkReadable() {
        if (!hasPlan() && Files.exists(root.resolve(ANALYSIS))) {
            throw new BadInputException(root + " was made by 'obbo analyze' and holds no runs; use that command again");
        }
        checkFormat(root.resolve(MANIFEST));
        checkFormat(planFile());
        if (!hasPlan()) {
            throw new BadInputException(
                    Files.isDirectory(root)
                            ? root + " is not a result folder: it has no journal/plan.json"
                            : "there is no result folder " + root);
        }
    }

    public Stored stored() {
        checkReadable();
        return earlier()
                .orElseThrow(() -> new BadInputException(
                        planFile() + " is damaged; run the grid again to restore it, which reuses the stored runs"));
    }

    /** Returns the plan that the folder has, if it has one that can be read. */
    public Optional<Stored> earlier() {
        try {
            JsonNode tree = Json.MAPPER.readTree(Files.readAllBytes(planFile()));
            return tree.optional("plan")
                    .filter(JsonNode::isObject)
                    .map(plan -> new Stored(
                            tree.path("format").asInt(),
                            Json.MAPPER.treeToValue(tree.path("environment"), Environment.class),
                            OldReleases.plan(plan)));
        } catch (IOException | JacksonException e) {
            return Optional.empty();
        }
    }

    private static void checkFormat(Path file) {
        JsonNode tree;
        try {
            tree = Json.MAPPER.readTree(Files.readAllBytes(file));
        } catch (IOException | JacksonException e) {
            return; // Both files can be made again, and each journal line carries the format too.
        }
        Format.check(tree.path("format").asInt(0), file);
    }

    /**
     * Makes a plan the one that the folder reports on. An earlier plan with runs that it lacks is kept as a grid file.
     *
     * @param adding whether runs are about to be added, which makes this environment the recorded one
     */
    public void adopt(Plan plan, Environment environment, boolean adding, Consumer<String> notes) {
        Optional<Stored> earlier = earlier();
        earlier.map(Stored::plan).filter(old -> !covers(plan, old)).ifPresent(old -> {
            String grid = GridText.of(old);
            Path kept = root.resolve("experiment-" + DigestUtils.sha256Hex(grid).substring(0, 8) + ".yaml");
            WholeFiles.write(kept, grid);
            notes.accept("this folder has runs that the grid no longer includes; they stay in the journal, and running "
                    + kept + " into it shows them again");
        });
        Stored stored = new Stored(
                Format.CURRENT,
                adding ? environment : earlier.map(Stored::environment).orElse(environment),
                plan);
        WholeFiles.write(planFile(), Json.pretty(stored));
        // Tables of an earlier plan keep their own description until the next report replaces them all.
        if (!Files.exists(root.resolve("runs.csv"))) {
            describe(stored);
        }
    }

    private static boolean covers(Plan plan, Plan old) {
        Set<String> cells = new HashSet<>();
        plan.cells().forEach(cell -> cells.add(cell.key() + cell.instance()));
        return plan.seed() == old.seed()
                && plan.mostRuns() >= old.runs()
                && old.cells().stream().allMatch(cell -> cells.contains(cell.key() + cell.instance()));
    }

    /** Writes {@code experiment.yaml} and {@code manifest.json}. */
    public void describe(Stored stored) {
        WholeFiles.write(root.resolve(GRID), GridText.of(stored.plan()));
        ObjectNode manifest = Json.MAPPER.createObjectNode().put("format", stored.format());
        manifest.setAll(Json.MAPPER.<ObjectNode>valueToTree(stored.environment()));
        ArrayNode digests = manifest.putArray("instances");
        stored.plan()
                .instances()
                .forEach(each -> digests.addObject()
                        .put("name", each.name())
                        .put("sha256", each.source().sha256()));
        WholeFiles.write(root.resolve(MANIFEST), Json.pretty(manifest));
    }

    /** Removes what a killed process was writing. The caller holds {@link #lockDerivedFiles}. */
    public void removePartialFiles() {
        try (Stream<Path> files = Files.walk(root.toRealPath(), 3)) {
            for (Path file : files.filter(new ResultFolder(root.toRealPath())::isAbandoned)
                    .toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException e) {
            // They only take up room, and the next report tries again.
        }
    }

    private boolean isAbandoned(Path file) {
        return String.valueOf(file.getFileName()).matches("\\.[-0-9a-f]{36}\\" + WholeFiles.PARTIAL)
                && (root.equals(file.getParent())
                        || file.startsWith(journalDirectory())
                        || file.startsWith(root.resolve("best"))
                        || file.startsWith(root.resolve("instances")));
    }

    /** Keeps a copy of an instance file at a path relative to the folder. That path names the bytes. */
    public void keepInstance(String relative, Path original) {
        Path copy = root.resolve(relative);
        if (!Path.of(relative).normalize().startsWith("instances")) {
            throw new BadInputException("the instance copy '" + relative + "' would lie outside " + root);
        }
        Links.checkNoneOnWay(root, Objects.requireNonNull(copy.getParent()));
        WholeFiles.attempt("read", original, () -> WholeFiles.copy(original, copy));
    }
}
