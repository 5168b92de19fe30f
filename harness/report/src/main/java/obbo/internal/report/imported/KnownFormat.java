package obbo.internal.report.imported;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.sheet.Rows;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.TextFiles;
import obbo.internal.report.export.IohProfiler;
import obbo.internal.report.results.DisplayFormats;

/**
 * What the signature of a tool's own file says of it.
 *
 * @param title what to call such files; empty for any other table
 * @param reading what need not be stated
 * @param names those that the file's place gives
 * @param errors whether the values are measured from the optimum
 * @param lineOfCounts that of a row which holds no results, or 0
 * @param directions whether each indicator is maximised
 */
record KnownFormat(
        String title,
        Map<String, String> reading,
        Map<Role, String> names,
        boolean errors,
        int lineOfCounts,
        Map<String, Boolean> directions) {
    private static final Pattern CEC =
            Pattern.compile("(.*[^_])_+[fF]?(\\d{1,2})_[dD]?(\\d{1,4})[dD]?\\.(txt|dat|csv)");
    private static final Pattern BEST_FIT = Pattern.compile("(.+)_best_fit\\.csv");
    private static final Pattern CONVERGENCE = Pattern.compile("(.+)_convergence\\.csv");
    private static final Pattern EVOLOPY = Pattern.compile("experiment_details\\.csv|detailed_results\\.csv");
    private static final Pattern METRICS = Pattern.compile("\\W*Metric(Name)?\\W+Maximize\\b");
    private static final int LARGEST_LIST = 1 << 16;
    private static final Map<String, String> CURVE_A_COLUMN = Layout.shape(Role.CHECKPOINT, Role.RUN);

    /** The 2022 competition has this many rows, of which the last counts each run's evaluations. */
    private static final int ROWS_OF_2022 = 17;

    private KnownFormat(String title, Map<String, String> reading, Map<Role, String> names) {
        this(title, reading, names, false, 0, Map.of());
    }

    /**
     * Finds a file's format. A stated shape overrules a signature.
     *
     * @param directions those that SAES's list of metrics gives, if the user has named one
     */
    static KnownFormat of(Path file, ResultSheet sheet, Map<String, String> stated, Map<String, Boolean> directions) {
        Set<String> sides = Stream.of(Statement.ROWS, Statement.COLUMNS, Statement.FILES)
                .map(stated::get)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Matcher cec = CEC.matcher(name(file));
        if (cec.matches()
                && sheet.headerKind == HeaderRows.Kind.NONE
                && (sides.isEmpty() ? fallsDownward(sheet) : sides.equals(Set.copyOf(CURVE_A_COLUMN.values())))) {
            return new KnownFormat(
                    "a CEC competition's results",
                    sides.isEmpty() ? CURVE_A_COLUMN : Map.of(),
                    Map.of(
                            Role.ALGORITHM,
                            cec.group(1),
                            Role.INSTANCE,
                            "F" + Integer.parseInt(cec.group(2)),
                            Role.DIMENSION,
                            cec.group(3)),
                    true,
                    fallsDownward(sheet) && endsWithCounts(sheet.sample)
                            ? sheet.sample.getLast().line()
                            : 0,
                    Map.of());
        }
        Optional<KnownFormat> known = stated.containsKey(Statement.ROWS) || stated.containsKey(Statement.COLUMNS)
                ? Optional.empty()
                : ofLibrary(file, sheet);
        return known.orElseGet(() -> new KnownFormat(
                "", Map.of(), Map.of(), false, 0, directions.isEmpty() ? directionsBeside(file, sheet) : directions));
    }

    private static Optional<KnownFormat> ofLibrary(Path file, ResultSheet sheet) {
        Matcher best = BEST_FIT.matcher(name(file));
        List<Integer> columns = sheet.header.columns(column -> true);
        if (best.matches()
                && sheet.header.cells().stream()
                        .allMatch(heading ->
                                !heading.isEmpty() && Role.of(heading).isEmpty())
                && columns.stream().noneMatch(sheet::holdsText)) {
            Map<String, String> reading = new TreeMap<>(Layout.shape(Role.RUN, Role.INSTANCE));
            reading.put(Statement.KEEP, sheet.spelled(columns));
            return Optional.of(new KnownFormat("mealpy's results", reading, Map.of(Role.ALGORITHM, best.group(1))));
        }
        Matcher convergence = CONVERGENCE.matcher(name(file));
        if (convergence.matches() && sheet.header.cells().stream().allMatch(heading -> heading.matches("trial_\\d+"))) {
            return Optional.of(new KnownFormat(
                    "mealpy's curves",
                    CURVE_A_COLUMN,
                    Map.of(Role.ALGORITHM, name(folderOf(file)), Role.INSTANCE, convergence.group(1))));
        }
        if (sheet.column("Optimizer").isPresent()
                && sheet.column("objfname").isPresent()
                && sheet.column("Iter1").isPresent()) {
            if (name(file).equals("experiment.csv")) {
                sheet.input.warn("EvoloPy rounds these means to two decimals; its experiment_details.csv has the runs");
            }
            List<Integer> others = sheet.header.columns(
                    column -> sheet.header.cell(column).matches(".*Time|Individual|Best|StdIter\\d+"));
            return Optional.of(new KnownFormat(
                    "EvoloPy's results",
                    Map.of(Statement.COLUMNS, "checkpoints", Statement.IGNORE, sheet.spelled(others)),
                    Map.of()));
        }
        return Optional.empty();
    }

    /** Returns the files of known formats in and below a folder, and tells of the tables beside them that are not read. */
    static List<Path> filesIn(Path folder, Consumer<String> warnings) {
        List<Path> all = IohProfiler.filesIn(folder, file -> name(file).matches(".*\\.(txt|dat|csv)"));
        List<Path> known = new ArrayList<>(all.stream()
                .filter(file -> Stream.of(CEC, BEST_FIT, CONVERGENCE, EVOLOPY)
                        .anyMatch(each -> each.matcher(name(file)).matches()))
                .toList());
        List<String> others = all.stream()
                .filter(file -> !known.contains(file))
                .map(KnownFormat::name)
                .distinct()
                .toList();
        if (!known.isEmpty() && !others.isEmpty()) {
            warnings.accept("Of the folder's files, obbo does not read " + DisplayFormats.list(others));
        }
        for (Path file : List.copyOf(known)) {
            Matcher best = BEST_FIT.matcher(name(file));
            if (best.matches()) {
                // The curves end with the same values, so one or the other is read.
                List<Path> curves = known.stream()
                        .filter(other -> folderOf(other).endsWith(Path.of("convergence", best.group(1))))
                        .toList();
                known.removeAll(
                        curves.size() < new ResultSheet(file, Map.of()).header.width() ? curves : List.of(file));
            }
        }
        known.sort(Comparator.comparing(file -> {
            Matcher cec = CEC.matcher(name(file));
            return cec.matches() ? 100 * Integer.parseInt(cec.group(3)) + Integer.parseInt(cec.group(2)) : 0;
        }));
        return known;
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().resolveSibling(".").normalize();
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static boolean endsWithCounts(List<Row> rows) {
        Row last = rows.getLast();
        return rows.size() > 1
                && IntStream.range(0, last.width()).allMatch(column -> last.whole(column) > 0)
                && (rows.size() == ROWS_OF_2022 || rises(rows.get(rows.size() - 2), last) > last.width() / 2);
    }

    /** A matrix that was saved with a run a row has not the signature, and is asked about. */
    private static boolean fallsDownward(ResultSheet sheet) {
        List<Row> rows = sheet.sample.subList(0, sheet.sample.size() - (endsWithCounts(sheet.sample) ? 1 : 0));
        long rises = IntStream.range(1, rows.size())
                .mapToLong(i -> rises(rows.get(i - 1), rows.get(i)))
                .sum();
        return rows.size() > 1
                && sheet.header.columns(sheet::holdsText).isEmpty()
                && 20 * rises <= (long) rows.size() * sheet.header.width();
    }

    private static long rises(Row above, Row row) {
        return row.columns(column -> ResultSheet.roughly(row.cell(column)) > ResultSheet.roughly(above.cell(column)))
                .size();
    }

    /** Returns what SAES's list of metrics says, or nothing of any other file. */
    static Map<String, Boolean> directionsIn(Path file) {
        if (!name(file).endsWith(".csv")
                || !Files.isRegularFile(file)
                || file.toFile().length() > LARGEST_LIST) {
            return Map.of();
        }
        String text = new String(TextFiles.bytes(file, Limits.FILE_BYTES), StandardCharsets.UTF_8);
        return !METRICS.matcher(text).lookingAt()
                ? Map.of()
                : Rows.ofText(text, new Input(file, Map.of())).stream()
                        .skip(1)
                        .collect(Collectors.toMap(
                                row -> row.cell(0), row -> Boolean.valueOf(row.cell(1)), (first, second) -> first));
    }

    /** SAES needs its list of metrics, so that is usually beside its table. Lists that disagree on a metric say nothing of it. */
    private static Map<String, Boolean> directionsBeside(Path file, ResultSheet sheet) {
        if (sheet.column("MetricValue").isEmpty()) {
            return Map.of();
        }
        Map<String, Set<Boolean>> said = new TreeMap<>();
        for (File other : Objects.requireNonNullElse(folderOf(file).toFile().listFiles(), new File[0])) {
            directionsIn(other.toPath())
                    .forEach((metric, maximized) ->
                            said.computeIfAbsent(metric, key -> new HashSet<>()).add(maximized));
        }
        said.values().removeIf(directions -> directions.size() > 1);
        return said.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().contains(true)));
    }
}
