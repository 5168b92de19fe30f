package obbo.internal.report.imported;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Input;

/**
 * Reads a table whose columns are algorithms, instances or runs. Rows with the same label are further runs.
 *
 * @param label the file's name, which stands in for whichever of instance and algorithm the table does not name
 */
record WideTable(ResultSheet sheet, String label, ImportOptions options, ImportedRuns runs) {
    private static final Pattern RUN = Pattern.compile("(run|rep|trial|seed)\\d+");
    private static final Pattern FUNCTION = Pattern.compile("f\\d+");

    boolean hasRunColumns() {
        return headingsLike(RUN) > 1;
    }

    boolean hasFunctionColumns() {
        return headingsLike(FUNCTION) > 0 && Heading.INSTANCE.in(sheet.header).isEmpty();
    }

    private long headingsLike(Pattern pattern) {
        return sheet.header.cells().stream()
                .map(Heading::plain)
                .filter(pattern.asMatchPredicate())
                .count();
    }

    /** Without a column of instances, the rows are the runs on one. */
    String algorithmColumns() {
        List<Integer> names = instanceNames();
        WideColumns columns = new WideColumns(sheet, names);
        RunColumns which = new RunColumns(sheet, names, label, columns.sizes);
        read(names, columns, which, (row, column) -> {
            return which.run(row, which.cell(row, sheet.name(sheet.header, column), runs));
        });
        return "a wide table with " + (names.isEmpty() ? "a run" : "an instance") + " a row and an algorithm a column";
    }

    String instanceColumns() {
        List<Integer> names = RunColumns.naming(sheet, Heading.ALGORITHM.in(sheet.header));
        WideColumns columns = new WideColumns(sheet, names);
        Map<Integer, RunColumns> byColumn = new HashMap<>();
        read(names, columns, new RunColumns(sheet, List.of(), "", List.of()), (row, column) -> {
            RunColumns which = byColumn.computeIfAbsent(
                    column, key -> new RunColumns(sheet, List.of(), sheet.name(sheet.header, column), columns.sizes));
            return which.run(row, which.cell(row, algorithm(row, names), runs));
        });
        return "a wide table with an instance a column" + ofAlgorithm(names);
    }

    String runColumns() {
        List<Integer> algorithms = RunColumns.naming(sheet, Heading.ALGORITHM.in(sheet.header));
        List<Integer> names = instanceNames();
        List<Integer> labels =
                Stream.concat(names.stream(), algorithms.stream()).toList();
        WideColumns columns = new WideColumns(sheet, labels);
        columns.values.removeIf(
                column -> !RUN.matcher(Heading.plain(sheet.header.cell(column))).matches());
        RunColumns which = new RunColumns(sheet, names, label, columns.sizes);
        read(labels, columns, which, (row, column) -> {
            ImportedCell cell = which.cell(row, algorithm(row, algorithms), runs);
            String run = Heading.plain(sheet.header.cell(column));
            return cell.run(
                    List.of(sheet.input, run), run.startsWith("seed") ? run.substring("seed".length()) : null, run);
        });
        return "a wide table with a run a column" + ofAlgorithm(algorithms);
    }

    private String algorithm(Row row, List<Integer> names) {
        return names.isEmpty() ? label : RunColumns.name(sheet, row, names);
    }

    private String ofAlgorithm(List<Integer> names) {
        return names.isEmpty() ? ", for the algorithm " + Input.quote(label) : "";
    }

    /** Takes what finds the run of a row and a column. */
    private void read(
            List<Integer> labels, WideColumns columns, RunColumns which, BiFunction<Row, Integer, ImportedRun> runOf) {
        sheet.settleNumbers(
                Stream.concat(columns.values.stream(), which.optimum.stream()).toList());
        Predicate<Row> wanted = columns.statistic
                .<Predicate<Row>>map(column -> row -> WideColumns.isMean(row.cell(column)))
                .orElseGet(() -> sheet.indicator(options.indicator()).getValue());
        columns.statistic.ifPresent(column -> sheet.input.warn("only the rows of means are used"));
        List<Integer> naming = labels.isEmpty() ? Heading.RUN.in(sheet.header) : labels;
        Row above = null;
        for (Iterator<Row> rows = sheet.data().iterator(); rows.hasNext(); ) {
            Row row = rows.next();
            if (above != null && columns.statistic.isPresent()) {
                row = withMergedLabels(row, above, labels);
            }
            above = row;
            String name = naming.isEmpty() ? "" : row.cell(naming.getFirst());
            if (WideColumns.isSummary(name)) {
                sheet.input.warn(row.line(), "the row " + Input.quote(name) + " is skipped as a summary");
            } else if (wanted.test(row)) {
                for (int column : columns.values) {
                    ImportedRun run = runOf.apply(row, column);
                    ImportedRun.Place place = which.place(row);
                    sheet.value(row, column).ifPresent(value -> run.add(ImportedRun.UNKNOWN, value, place));
                }
            }
        }
    }

    /** A label that spans the rows of a mean and its deviation is saved in the first of them only. */
    private static Row withMergedLabels(Row row, Row above, List<Integer> labels) {
        return new Row(
                row.line(),
                IntStream.range(0, row.width())
                        .mapToObj(column ->
                                labels.contains(column) && row.cell(column).isEmpty()
                                        ? above.cell(column)
                                        : row.cell(column))
                        .toList());
    }

    /** Without a known heading, it is the first column in use if that holds text, has no heading, or counts the rows. */
    private List<Integer> instanceNames() {
        List<Integer> known = Heading.INSTANCE.in(sheet.header);
        if (!known.isEmpty()) {
            return known;
        }
        boolean rowsAreRuns = !Heading.RUN.in(sheet.header).isEmpty()
                || !Heading.SEED.in(sheet.header).isEmpty();
        return IntStream.range(0, sheet.header.width())
                .filter(column -> Heading.of(sheet.header.cell(column)).isEmpty())
                .filter(column -> !sheet.sampled(column).allMatch(String::isEmpty))
                .boxed()
                .findFirst()
                .filter(column -> isMostlyText(column)
                        || (!rowsAreRuns && (sheet.header.cell(column).isEmpty() || counts(column))))
                .stream()
                .toList();
    }

    private boolean isMostlyText(int column) {
        long numbers = sheet.sampled(column).filter(ResultSheet::holdsNumber).count();
        return 2 * numbers
                < sheet.sampled(column)
                        .filter(cell -> !ResultSheet.isMissing(cell))
                        .count();
    }

    private boolean counts(int column) {
        List<String> cells = sheet.sampled(column)
                .filter(cell -> !WideColumns.isSummary(cell))
                .toList();
        return cells.size() > 2
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i + 1)));
    }
}
