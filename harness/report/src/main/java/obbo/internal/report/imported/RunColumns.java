package obbo.internal.report.imported;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.sheet.Row;

/** The columns that say which run a row is about. Long and wide tables share them. */
final class RunColumns {
    private final ResultSheet sheet;
    private final List<Integer> instance;
    private final String soleInstance;
    private final List<Integer> dimension;
    private final List<Integer> seed;
    private final List<Integer> run;

    /** The column of optima, if there is one. No other of these columns holds numbers that are read. */
    final List<Integer> optimum;

    /**
     * Finds the columns that have known headings.
     *
     * @param instance those that name the instance
     * @param soleInstance the name to use if there are none
     * @param sizes further columns that tell instances of one name apart
     */
    RunColumns(ResultSheet sheet, List<Integer> instance, String soleInstance, List<Integer> sizes) {
        this.sheet = sheet;
        this.instance = naming(sheet, instance);
        this.soleInstance = soleInstance;
        dimension = Stream.concat(Heading.DIMENSION.in(sheet.header).stream(), sizes.stream())
                .toList();
        seed = Heading.SEED.in(sheet.header);
        run = Heading.RUN.in(sheet.header);
        optimum = Heading.OPTIMUM.in(sheet.header).stream().limit(1).toList();
    }

    /**
     * Of several columns that name one thing, returns the one that settles the others, or else all. So the variants of
     * obbo's own runs.csv keep their names, and a function's instances are never pooled.
     */
    static List<Integer> naming(ResultSheet sheet, List<Integer> columns) {
        if (columns.size() < 2) {
            return columns;
        }
        List<List<String>> names = sheet.data()
                .map(row -> columns.stream().map(row::cell).toList())
                .distinct()
                .toList();
        return IntStream.range(0, columns.size())
                .filter(i ->
                        names.stream().map(parts -> parts.get(i)).distinct().count() == names.size())
                .mapToObj(i -> List.of(columns.get(i)))
                .findFirst()
                .orElse(columns);
    }

    /** Returns what some columns say of a row, each of which must be filled. */
    static String name(ResultSheet sheet, Row row, List<Integer> columns) {
        for (int column : columns) {
            if (row.cell(column).isEmpty()) {
                throw sheet.input.error(
                        row.line(),
                        "the cell under " + sheet.quoted(column)
                                + " is empty; give every row its name, also where cells were merged");
            }
        }
        return columns.stream().map(column -> sheet.name(row, column)).collect(Collectors.joining(" "));
    }

    boolean hasOnlySeeds() {
        return !seed.isEmpty() && run.isEmpty();
    }

    boolean numbersRuns() {
        return !seed.isEmpty() || !run.isEmpty();
    }

    /** Returns the cell of a row's instance and an algorithm, after telling the instance its optimum. */
    ImportedCell cell(Row row, String algorithm, ImportedRuns runs) {
        String name = instance.isEmpty() ? soleInstance : name(sheet, row, instance);
        ImportedInstance found = runs.instance(name, joined(row, dimension));
        for (int column : optimum) {
            sheet.number(row, column).ifPresent(value -> found.setOptimum(value, place(row)));
        }
        return runs.cell(found, algorithm);
    }

    /** Returns a row's run. A seed means the same run in any file, but each file may number its runs from 1. */
    ImportedRun run(Row row, ImportedCell cell) {
        String seedText = joined(row, seed);
        String runText = joined(row, run);
        String own = seedText.isEmpty() && runText.isEmpty() ? "line " + row.line() : runText;
        return cell.run(
                seedText.isEmpty() ? List.of(sheet.input, own) : List.of(seedText, runText),
                seedText.isEmpty() ? null : seedText,
                runText);
    }

    ImportedRun.Place place(Row row) {
        return new ImportedRun.Place(sheet.input, row.line());
    }

    /** Spells numbers in one way, since a spreadsheet may save the seed 7 as 7.0. */
    private static String joined(Row row, List<Integer> columns) {
        return columns.stream()
                .map(row::cell)
                .filter(cell -> !ResultSheet.isMissing(cell))
                .map(cell -> cell.replaceFirst("^(\\d+)[.,]0{1,2}$", "$1"))
                .collect(Collectors.joining(" "));
    }
}
