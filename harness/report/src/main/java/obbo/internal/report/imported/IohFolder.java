package obbo.internal.report.imported;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.TextFiles;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.export.IohProfiler;

/** Reads what IOHexperimenter logged. As in IOHanalyzer, a function's instances count as runs of it. */
final class IohFolder {
    /** The data files round their values, and the index does not. */
    private static final double ROUNDING = 1e-5;

    private static final Pattern HEADING = Pattern.compile("\"[^\"]*\"|\\S+");
    private static final List<String> VALUE_HEADINGS = List.of("raw_y", "\"best-so-far f(x)\"");

    private final ImportedRuns runs;
    private final Consumer<String> warnings;
    private final Map<ImportedCell, Input> sources = new HashMap<>();

    IohFolder(ImportedRuns runs, Consumer<String> warnings) {
        this.runs = runs;
        this.warnings = warnings;
    }

    /** Reads an index, or all indexes in and below a folder, and returns what it found. */
    String read(Path place) {
        List<IohIndex> indexes = IohProfiler.indexesIn(place).stream()
                .flatMap(file -> IohIndex.read(file).stream())
                .sorted(Comparator.comparingLong(IohIndex::function).thenComparingLong(IohIndex::dimension))
                .toList();
        if (indexes.isEmpty()) {
            throw new BadInputException(
                    Files.isDirectory(place)
                            ? place + " holds no IOHprofiler index (.json or .info); for tables, name the files, as in "
                                    + place.resolve("*.csv")
                            : place
                                    + " is no IOHprofiler index; save other results as a table with the columns instance,"
                                    + " algorithm and value");
        }
        indexes.forEach(this::add);
        return "IOHprofiler data in " + Numbers.count(indexes.size(), "data file");
    }

    private void add(IohIndex index) {
        ImportedInstance instance = runs.instance(index.name(), Long.toString(index.dimension()));
        ImportedRun.Place place = new ImportedRun.Place(index.input(), 0);
        Boolean maximized = index.maximized();
        if (maximized != null) {
            instance.setMaximized(maximized, place);
        }
        ImportedCell cell = runs.cell(instance, index.algorithm());
        if (!index.input().equals(sources.computeIfAbsent(cell, key -> index.input()))) {
            warnings.accept("several folders hold runs of " + Input.quote(index.algorithm())
                    + " on the same function, and these are pooled");
        }
        List<NavigableMap<Long, Double>> curves = Files.exists(index.data()) ? curves(index.data()) : List.of();
        if (curves.size() != index.runs().size()) {
            warnings.accept(index.data()
                    + (Files.exists(index.data())
                            ? " has " + Numbers.count(curves.size(), "run") + " where its index has "
                                    + index.runs().size()
                            : " is missing")
                    + ", so only the index's final values are used");
        }
        for (int i = 0; i < index.runs().size(); i++) {
            NavigableMap<Long, Double> points = curves.size() == index.runs().size() ? curves.get(i) : new TreeMap<>();
            complete(points, index.runs().get(i), index.input());
            ImportedRun run = cell.run(List.of(index.input(), index.data(), i), null, "");
            points.forEach((evaluations, value) -> run.add(evaluations, value, place));
        }
    }

    /** Adds what the index knows better: the best value's last digits, a best that was not logged, and the length. */
    private static void complete(NavigableMap<Long, Double> points, IohIndex.IndexedRun run, Input input) {
        if (points.isEmpty() && Double.isNaN(run.best())) {
            throw input.error("a run has no value, neither here nor in its data file");
        }
        if (points.isEmpty()) {
            points.put(run.evaluations(), run.best());
        } else if (run.bestAt() > 0 && !Double.isNaN(run.best())) {
            double logged = points.getOrDefault(run.bestAt(), run.best());
            if (Math.abs(logged - run.best()) <= ROUNDING * Math.max(1, Math.abs(logged))) {
                points.tailMap(run.bestAt(), true).replaceAll((step, value) -> value == logged ? run.best() : value);
                points.put(run.bestAt(), run.best());
            }
        }
        Map.Entry<Long, Double> last = Objects.requireNonNull(points.lastEntry());
        points.putIfAbsent(Math.max(run.evaluations(), last.getKey()), last.getValue());
    }

    /** Each run begins with a line of headings. */
    private static List<NavigableMap<Long, Double>> curves(Path file) {
        Input input = new Input(file, Map.of());
        List<NavigableMap<Long, Double>> curves = new ArrayList<>();
        int column = -1;
        int line = 0;
        for (Iterator<String> lines = TextFiles.read(file).lines().iterator(); lines.hasNext(); ) {
            String text = lines.next().strip();
            line++;
            if (text.isEmpty()) {
                continue;
            }
            List<String> words =
                    HEADING.matcher(text).results().map(MatchResult::group).toList();
            if (!Character.isDigit(text.charAt(0))) {
                column = VALUE_HEADINGS.stream().mapToInt(words::indexOf).max().orElseThrow();
                curves.add(new TreeMap<>());
            }
            if (column < 0) {
                throw input.error(
                        line, "expected IOHprofiler's headings, with one of " + String.join(" or ", VALUE_HEADINGS));
            }
            // An infinite value says that the run has no solution yet.
            boolean unsolved = column < words.size()
                    && Decimals.isInfinity(words.get(column).replaceFirst("^-", ""));
            if (Character.isDigit(text.charAt(0)) && !unsolved) {
                double evaluations = Decimals.parse(words.getFirst());
                double value = column < words.size() ? Decimals.parse(words.get(column)) : Double.NaN;
                if (!Decimals.isWhole(evaluations) || Double.isNaN(value)) {
                    throw input.error(
                            line, "expected an evaluation and a finite value, but found " + Input.quote(text));
                }
                curves.getLast().put((long) evaluations, value + 0.0);
            }
        }
        return curves;
    }
}
