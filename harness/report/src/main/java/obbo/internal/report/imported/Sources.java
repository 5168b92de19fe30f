package obbo.internal.report.imported;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.text.Links;
import obbo.internal.problems.util.Invocation;
import obbo.internal.report.export.IohProfiler;
import obbo.internal.report.results.DisplayFormats;
import obbo.internal.report.results.InstanceResults;

/** One reading of all the files, under one set of options. */
final class Sources {
    final ImportedRuns runs = new ImportedRuns();
    final Set<String> warnings = new LinkedHashSet<>();

    /** What was guessed. Files that leave the same open are asked about once. */
    final Map<List<Map<String, String>>, Question> guesses = new LinkedHashMap<>();

    final List<InstanceResults> results;

    private final ImportOptions options;
    private final Map<String, List<String>> filesByKind = new LinkedHashMap<>();
    private final Set<String> found = new HashSet<>();
    private final Set<Map<String, String>> remedies = new LinkedHashSet<>();
    private String preview = "";

    /** Reads the files, or throws {@link Question.Unanswered} where the user has to say more. */
    Sources(List<Path> sources, ImportOptions options) {
        this.options = options;
        IohFolder folders = new IohFolder(runs, warnings::add, options.maximize());
        List<Path> files = new ArrayList<>();
        Map<String, Boolean> directions = new TreeMap<>();
        for (Path source : sources) {
            List<Path> known =
                    Files.isDirectory(source) && !new ResultFolder(source).hasPlan() && !IohFolder.holdsIndex(source)
                            ? KnownFormat.filesIn(source, warnings::add)
                            : List.of();
            Map<String, Boolean> metrics = KnownFormat.directionsIn(source);
            directions.putAll(metrics);
            if (metrics.isEmpty()) {
                files.addAll(known.isEmpty() ? List.of(source) : known);
            }
        }
        check(files);
        List<String> labels = labels(files);
        List<Path> tables = files.stream().filter(file -> !isLog(file)).toList();
        boolean alike = tables.size() > 1 && areAlike(tables.get(0), tables.get(1));
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            String kind = isLog(file) ? folders.read(file) : read(file, labels.get(i), labels, alike, directions);
            filesByKind
                    .computeIfAbsent(kind, key -> new ArrayList<>())
                    .add(labels.get(i).replaceFirst("[^/]*$", "")
                            + Links.real(file).getFileName());
        }
        Statement.checkFound(options.reading(), found);
        results = finish(tables.size());
    }

    /** Returns what each source was taken for. */
    List<String> readings() {
        return filesByKind.entrySet().stream()
                .map(each -> "Read " + DisplayFormats.list(each.getValue()) + " as " + each.getKey() + ".")
                .toList();
    }

    static String stem(Path file) {
        return String.valueOf(file.toAbsolutePath().normalize().getFileName())
                .replaceFirst("(?i)(?<=.)\\.(csv|tsv|txt|dat|json|info|md|tex)(\\.gz)?$", "");
    }

    private boolean areAlike(Path one, Path other) {
        List<String> headings = new ResultSheet(one, options.reading()).header.cells();
        List<String> others = new ResultSheet(other, options.reading()).header.cells();
        return 4 * others.stream().filter(headings::contains).count() > 3L * headings.size();
    }

    private static boolean isLog(Path source) {
        return Files.isDirectory(source) || (IohProfiler.isIndex(source) && Files.exists(source));
    }

    private static void check(List<Path> sources) {
        List<Path> seen = new ArrayList<>();
        for (Path source : sources) {
            Path place = Links.real(source);
            if (seen.stream().anyMatch(other -> isReadWith(place, other) || isReadWith(other, place))) {
                throw new BadInputException(source + " is given twice, and its runs would count double");
            }
            seen.add(place);
            if (new ResultFolder(source).hasPlan()) {
                throw new BadInputException(source + " is a result folder of obbo's; use '" + Invocation.of("report")
                        + "', or to set its runs beside others, name " + source.resolve("runs.csv"));
            }
        }
    }

    private static boolean isReadWith(Path place, Path other) {
        return place.equals(other) || (place.startsWith(other) && isLog(place));
    }

    /** Files of one name, as in ga/results.csv and de/results.csv, go by their folders too. */
    private List<String> labels(List<Path> files) {
        List<String> labels = files.stream().map(Sources::stem).toList();
        int most = options.reading().containsKey(Statement.FILES) ? Limits.FOLDER_DEPTH : 1;
        for (int up = 1; up <= most && Set.copyOf(labels).size() < labels.size(); up++) {
            List<String> shorter = labels;
            String parents = "../".repeat(up);
            labels = IntStream.range(0, files.size())
                    .mapToObj(i -> stem(Links.real(files.get(i)).resolve(parents)) + "/" + shorter.get(i))
                    .toList();
        }
        return labels;
    }

    private String read(Path file, String label, List<String> labels, boolean alike, Map<String, Boolean> directions) {
        ResultSheet sheet = new ResultSheet(file, options.reading());
        KnownFormat format = KnownFormat.of(file, sheet, options.reading(), directions);
        Map<String, String> reading = new TreeMap<>(options.reading());
        format.reading().forEach((key, value) -> reading.merge(key, value, (own, known) -> own + "+" + known));
        GivenTable table =
                new GivenTable(sheet, new Statement(sheet, reading, found), options, label, labels, alike, format);
        Layout layout = LayoutFinder.of(table);
        String kind = TableReader.read(table, layout, runs);
        if (layout.has(Role.SEED) && !layout.has(Role.RUN) && runs.cells().anyMatch(ImportedCell::isOneWaveringCurve)) {
            throw sheet.ask(
                    "rows with one seed have different evaluations, but their values are no curve of the best so far;"
                            + " if they are separate runs, the seed says nothing",
                    List.of(table.stated().adding(Statement.IGNORE, layout.of(Role.SEED))));
        }
        warnings.addAll(sheet.warnings());
        sheet.guesses.forEach(guess -> guesses.putIfAbsent(guess.answers(), guess));
        remedies.addAll(layout.remedies);
        preview = preview.isEmpty() ? sheet.preview() : preview;
        return format.title().isEmpty() ? kind : format.title();
    }

    private List<InstanceResults> finish(int tables) {
        List<Map<String, String>> files = tables < 2 || options.reading().containsKey(Statement.FILES)
                ? List.of()
                : Statement.FILE_ROLES.stream()
                        .map(role -> Map.of(Statement.FILES, role))
                        .toList();
        try {
            runs.cells().forEach(cell -> cell.runs().forEach(ImportedRun::close));
        } catch (BadInputException sameRun) {
            throw new Question.Unanswered(
                    sameRun, Stream.concat(remedies.stream(), files.stream()).toList(), preview);
        }
        if (runs.sharesCell && !files.isEmpty()) {
            guesses.put(
                    files,
                    new Question(
                            "Several files hold one algorithm's results on one instance, which are pooled as its runs",
                            files));
        }
        List<InstanceResults> all = runs.results(options, warnings::add);
        if (!preview.isEmpty()) {
            Summaries.check(runs.algorithms(), all, options, preview)
                    .ifPresent(guess -> guesses.put(guess.answers(), guess));
        }
        return all;
    }
}
