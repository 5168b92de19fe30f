package obbo.internal.report.imported;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Spelling;

/** Tells a long table of results from a wide one, and has it read. */
final class TableReader {
    private TableReader() {}

    /**
     * Reads a file, and returns what it was taken for.
     *
     * @param label the file's name, which stands in for a column of algorithms or instances that it lacks
     * @param alone whether it is the only file
     */
    static String read(ResultSheet sheet, String label, boolean alone, ImportOptions options, ImportedRuns runs) {
        Row header = sheet.header;
        if (sheet.sample.isEmpty()) {
            throw sheet.input.error("the table has a header and no data");
        }
        boolean namesAlgorithms = !Heading.ALGORITHM.in(header).isEmpty();
        List<Integer> values = Stream.concat(Heading.VALUE.in(header).stream(), Heading.ERROR.in(header).stream())
                .toList();
        if (options.valueColumn() != null) {
            return new LongTable(sheet, stated(sheet, options.valueColumn()), label, options, runs).read();
        }
        WideTable wide = new WideTable(sheet, label, options, runs);
        if (wide.hasRunColumns()) {
            return wide.runColumns();
        }
        List<Integer> unknown = header.columns(column -> !header.cell(column).isEmpty()
                && Heading.of(header.cell(column)).isEmpty()
                && sheet.sampled(column).anyMatch(ResultSheet::holdsNumber));
        if (!namesAlgorithms && !values.isEmpty() && alone && (!unknown.isEmpty() || values.size() > 1)) {
            throw sheet.input.error(
                    header.line(),
                    "there is a column " + sheet.quoted(values.getFirst())
                            + " but none of algorithms. In a long table, name that column 'algorithm'; in a wide one, name"
                            + " each column by its algorithm, and best known values 'optimum'");
        }
        if (!values.isEmpty()) {
            return new LongTable(sheet, only(sheet, values), label, options, runs).read();
        }
        if (!namesAlgorithms) {
            return !alone && wide.hasFunctionColumns() ? wide.instanceColumns() : wide.algorithmColumns();
        }
        boolean namesInstances = !Heading.INSTANCE.in(header).isEmpty();
        return namesInstances || unknown.size() < 2
                ? new LongTable(sheet, only(sheet, unknown), label, options, runs).read()
                : wide.instanceColumns();
    }

    private static int stated(ResultSheet sheet, String name) {
        List<String> headings = sheet.header.cells();
        return IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> sheet.input.error(
                        "--value names no column, " + Input.quote(name) + "; " + Spelling.hint(name, headings)));
    }

    private static int only(ResultSheet sheet, List<Integer> candidates) {
        List<Integer> exact = candidates.stream()
                .filter(column -> Heading.plain(sheet.header.cell(column)).equals("value"))
                .toList();
        if (exact.size() == 1 || candidates.size() == 1) {
            return (exact.size() == 1 ? exact : candidates).getFirst();
        }
        throw sheet.input.error(
                sheet.header.line(),
                candidates.isEmpty()
                        ? "no column holds values; add one named 'value'"
                        : "the values could be those under "
                                + candidates.stream().map(sheet::quoted).collect(Collectors.joining(" or "))
                                + "; choose with --value COLUMN");
    }
}
