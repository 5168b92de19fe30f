package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Input;
import obbo.internal.report.results.DisplayFormats;

/** Reads a table with a row for each run, or for each point of a run's curve. jMetal's summary is one. */
final class LongTable {
    /** Of jMetal's quality indicators, only the hypervolume is maximised. */
    private static final List<String> MAXIMIZED_INDICATORS = List.of("hv", "hypervolume");

    /** So many rows with rising evaluations and no run's number are a curve, and no coincidence. */
    private static final int FEWEST_POINTS = 8;

    /** Values that are relative to the optimum already, so that a column of optima no longer applies to them. */
    private static final Pattern GAP = Pattern.compile("(gap|rpd|arpd)\\w*");

    private final ResultSheet sheet;
    private final int value;
    private final String label;
    private final ImportOptions options;
    private final ImportedRuns runs;
    private final List<Integer> algorithm;
    private final List<Integer> evaluations;
    private final RunColumns columns;
    private final boolean ofErrors;
    private final String valueName;

    LongTable(ResultSheet sheet, int value, String label, ImportOptions options, ImportedRuns runs) {
        this.sheet = sheet;
        this.value = value;
        this.label = label;
        this.options = options;
        this.runs = runs;
        valueName = Heading.plain(sheet.header.cell(value));
        ofErrors = Heading.ERROR.in(sheet.header).contains(value);
        algorithm = RunColumns.naming(sheet, Heading.ALGORITHM.in(sheet.header));
        evaluations = Heading.EVALUATIONS.in(sheet.header).stream()
                .filter(column -> column != value)
                .limit(1)
                .toList();
        columns = new RunColumns(
                sheet, Heading.INSTANCE.in(sheet.header), algorithm.isEmpty() ? "the instance" : label, sizes());
    }

    /** In a long table, n may also count the runs behind a mean. */
    private List<Integer> sizes() {
        return sheet.header.columns(column -> column != value
                && Heading.isSize(sheet.header.cell(column))
                && !Heading.plain(sheet.header.cell(column)).equals("n"));
    }

    String read() {
        sheet.settleNumbers(Stream.of(List.of(value), evaluations, columns.optimum)
                .flatMap(List::stream)
                .toList());
        Map.Entry<String, Predicate<Row>> chosen = sheet.indicator(options.indicator());
        String indicator = chosen.getKey();
        List<Integer> sizes = sizes();
        List<Integer> others = sheet.header.columns(column -> isUnused(column) && !sizes.contains(column));
        Map<ImportedCell, List<Row>> cells = new LinkedHashMap<>();
        sheet.data().filter(chosen.getValue()).forEach(row -> {
            List<Row> rows = cells.computeIfAbsent(add(row, indicator), cell -> new ArrayList<>());
            if (!columns.numbersRuns()) {
                rows.add(row);
            }
        });
        checkRowsAreRuns(cells, others);
        List<String> unused = others.stream().map(sheet::quoted).toList();
        return "a long table of "
                + (indicator.isEmpty() ? sheet.quoted(value) : "the indicator " + Input.quote(indicator))
                + (algorithm.isEmpty() ? " for the algorithm " + Input.quote(label) : "")
                + (unused.isEmpty() ? "" : ", without " + DisplayFormats.list(unused));
    }

    private boolean isUnused(int column) {
        String heading = sheet.header.cell(column);
        return column != value
                && !heading.isEmpty()
                && Heading.of(heading)
                        .filter(kind -> kind != Heading.VALUE && kind != Heading.ERROR)
                        .isEmpty();
    }

    /** Without a column of runs, rows that are points of a curve or other settings could pass for runs, or the reverse. */
    private void checkRowsAreRuns(Map<ImportedCell, List<Row>> cells, List<Integer> others) {
        if (columns.hasOnlySeeds() && cells.keySet().stream().anyMatch(ImportedCell::isOneWaveringCurve)) {
            throw sheet.input.error(
                    "rows with one seed have different evaluations, but their values are no curve of the best"
                            + " so far; if they are separate runs, add a column 'run'");
        }
        if (columns.numbersRuns()) {
            return;
        }
        boolean sameSteps = evaluations.stream().anyMatch(column -> splitsAllAlike(cells.values(), column));
        if (cells.keySet().stream().allMatch(cell -> cell.hasRisingEvaluations(sameSteps ? 2 : FEWEST_POINTS))) {
            throw sheet.input.error(
                    "the evaluations rise from row to row, so these look like curves; add a column 'run'"
                            + " that says which rows belong together");
        }
        Stream.concat(evaluations.stream(), others.stream())
                .filter(column -> splitsAllAlike(cells.values(), column))
                .forEach(
                        column -> sheet.input.warn(
                                "rows that differ in " + sheet.quoted(column) + " are pooled as runs of one"
                                        + " experiment; if that is wrong, put its value into the instance's or the algorithm's name"));
    }

    /** Tells whether a column takes the same several values in every cell, as a setting does and a measurement does not. */
    private static boolean splitsAllAlike(Collection<List<Row>> cells, int column) {
        List<Set<String>> values = cells.stream()
                .map(rows -> rows.stream().map(row -> row.cell(column)).collect(Collectors.toSet()))
                .distinct()
                .toList();
        return cells.size() > 1 && values.size() == 1 && values.getFirst().size() > 1;
    }

    private ImportedCell add(Row row, String indicator) {
        ImportedCell cell =
                columns.cell(row, algorithm.isEmpty() ? label : RunColumns.name(sheet, row, algorithm), runs);
        ImportedRun.Place place = columns.place(row);
        if (MAXIMIZED_INDICATORS.contains(indicator.isEmpty() ? valueName : Heading.plain(indicator))) {
            cell.instance().setMaximized(true, place);
        }
        cell.instance().gaps |= GAP.matcher(valueName).matches();
        cell.instance().errors |= ofErrors;
        ImportedRun run = columns.run(row, cell);
        sheet.value(row, value).ifPresent(found -> run.add(spent(row), found, place));
        return cell;
    }

    private long spent(Row row) {
        if (evaluations.isEmpty()) {
            return ImportedRun.UNKNOWN;
        }
        OptionalDouble spent = sheet.number(row, evaluations.getFirst());
        if (spent.isPresent() && (spent.getAsDouble() < 0 || spent.getAsDouble() > 1e18)) {
            throw sheet.input.error(
                    row.line(), Input.quote(row.cell(evaluations.getFirst())) + " is no count of evaluations");
        }
        return spent.isPresent() ? Math.round(spent.getAsDouble()) : ImportedRun.UNKNOWN;
    }
}
