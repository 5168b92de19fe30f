package obbo.internal.report.imported;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.export.IohProfiler;
import obbo.internal.report.results.DisplayFormats;

/** Reads what IOHexperimenter or COCO logged. As in their own tools, a function's instances count as runs of it. */
final class IohFolder {
    /** The data files round their values, and the index does not. */
    private static final double ROUNDING = 1e-5;

    private final ImportedRuns runs;
    private final Consumer<String> warnings;
    private final boolean maximize;

    IohFolder(ImportedRuns runs, Consumer<String> warnings, boolean maximize) {
        this.runs = runs;
        this.warnings = warnings;
        this.maximize = maximize;
    }

    static boolean holdsIndex(Path folder) {
        return IohProfiler.indexesIn(folder).stream()
                .anyMatch(file -> !IohIndex.read(file).isEmpty());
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
                            ? place
                                    + " holds no IOHprofiler index (.json or .info), and no files of COCO, CEC, mealpy or EvoloPy; for tables, name the files, as in "
                                    + place.resolve("*.csv")
                            : place
                                    + " is no IOHprofiler index; save other results as a table with the columns instance, algorithm and value");
        }
        Set<String> ignored = new LinkedHashSet<>();
        boolean coco = false;
        for (IohIndex index : indexes) {
            DataFile data = new DataFile(index.data());
            add(index, data);
            ignored.addAll(data.ignored);
            coco |= data.coco;
        }
        // COCO logs the distance from the optimum, also in an index whose data file is lost.
        for (IohIndex index : indexes) {
            runs.instance(index.name(), Long.toString(index.dimension())).errors |= coco && index.maximized() == null;
        }
        return (coco ? "COCO" : "IOHprofiler") + " data in " + Numbers.count(indexes.size(), "data file")
                + (ignored.isEmpty()
                        ? ""
                        : ", ignoring "
                                + DisplayFormats.list(
                                        ignored.stream().map(Input::quote).toList()));
    }

    private void add(IohIndex index, DataFile data) {
        ImportedInstance instance = runs.instance(index.name(), Long.toString(index.dimension()));
        ImportedRun.Place place = new ImportedRun.Place(index.input(), 0);
        Boolean maximized = index.maximized();
        if (maximized != null) {
            instance.setMaximized(maximized, place);
        }

        ImportedCell cell = runs.cell(instance, index.algorithm());
        if (cell.isShared(index.input())) {
            warnings.accept("Several folders hold runs of " + Input.quote(index.algorithm())
                    + " on the same function, and these are pooled");
        }
        boolean whole = data.curves.size() == index.runs().size();
        if (!whole) {
            warnings.accept(index.data()
                    + (Files.exists(index.data())
                            ? " has " + Numbers.count(data.curves.size(), "run") + " where its index has "
                                    + index.runs().size()
                            : " is missing")
                    + ", so only the index's final values are used");
        }
        for (int i = 0; i < index.runs().size(); i++) {
            NavigableMap<Long, Double> points = whole ? data.curves.get(i) : new TreeMap<>();
            complete(points, index.runs().get(i), index, data.coco);
            ImportedRun run = cell.newRun();
            points.forEach((evaluations, value) -> run.add(evaluations, value, place));
        }
    }

    /** The index decides: it has the best value's last digits, a best that was not logged, and the run's length. */
    private void complete(NavigableMap<Long, Double> points, IohIndex.IndexedRun run, IohIndex index, boolean coco) {
        double best = run.best();
        if (points.isEmpty() && Double.isNaN(best)) {
            throw index.input().error("a run has no value, neither here nor in its data file");
        }
        long end = Math.max(run.evaluations(), points.isEmpty() ? 0 : points.lastKey());
        if (points.isEmpty()) {
            points.put(end, best);
        } else if (run.bestAt() > 0 && !Double.isNaN(best)) {
            int worse = Objects.requireNonNullElse(index.maximized(), maximize) ? -1 : 1;
            points.replaceAll((step, value) ->
                    worse * value < worse * best && Math.abs(value - best) <= ROUNDING * Math.max(1, Math.abs(best))
                            ? best
                            : value);
            if (points.values().removeIf(value -> worse * value < worse * best)) {
                warnings.accept(
                        "Some logged values beat the best in their index, which decides. That is a sign of penalties for constraints."
                                + " The files do not hold these, so a run that ends infeasible may look better than it is");
            }
            points.put(run.bestAt(), best);
        } else if (!coco && Math.abs(best) < 1e-5) {
            // An .info index has six digits, and its data file ten decimals.
            points.replaceAll((step, value) -> Math.abs(value - best) < 1e-10 ? best : value);
        }
        points.putIfAbsent(end, Objects.requireNonNull(points.lastEntry()).getValue());
    }
}
