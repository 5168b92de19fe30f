package obbo.internal.problems.sheet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import obbo.internal.problems.text.Input;

/** The header and data among some rows, without their titles, comments, blank rows and empty first columns. */
public final class DataTable {
    private static final int HEAD_ROWS = 40;
    private static final List<String> TOTALS = List.of("total", "totals", "grand total", "sum", "summe", "gesamt");

    private final Rows rows;
    private final Input input;

    private final TableHeader top;
    private final List<Row> head = new ArrayList<>();
    private int size;
    private int width;
    private int lastLine;

    private DataTable(Rows rows, TableHeader top, Input input) {
        this.rows = rows;
        this.top = top;
        this.input = input;
        measure();
        if (size == 0) {
            throw input.error("the table has a header and no data");
        }
    }

    public static DataTable of(Rows rows, Input input) {
        if (rows.known() != null) {
            return new DataTable(rows, rows.known(), input);
        }
        int margin = rows.stream()
                .filter(row -> !row.isComment() && row.filled() > 1)
                .mapToInt(DataTable::leadingBlanks)
                .min()
                .orElse(0);
        Rows trimmed = margin == 0
                ? rows
                : rows.map(row ->
                        new Row(row.line(), row.cells().subList(Math.min(margin, leadingBlanks(row)), row.width())));
        return new DataTable(trimmed, TableHeader.of(firstRows(trimmed), rows.delimiter() == ' ', input), input);
    }

    /** Returns the first row, if it may count the rows or items below it: whole numbers, where no header is known. */
    public Optional<Row> possibleCounts() {
        boolean open =
                rows.freeForm() && header().isEmpty() && input.option("header").isEmpty() && size > 1;
        return Optional.of(head.getFirst()).filter(first -> open && first.width() <= 3 && first.isAllWhole());
    }

    /** Returns the table of the data below one of its rows, which must not be the last. */
    public DataTable below(Row row) {
        return new DataTable(rows, new TableHeader(null, row.line()), input);
    }

    public Optional<Row> header() {
        return Optional.ofNullable(top.header());
    }

    /** Tells whether there is a header that passes a test. */
    public boolean hasHeader(Predicate<Row> test) {
        return header().filter(test).isPresent();
    }

    /** Returns the first rows of data. */
    public List<Row> head() {
        return head;
    }

    /** Returns all rows of data. */
    public Iterable<Row> data() {
        return dataFrom(0);
    }

    /** Returns the rows of data from a line on. */
    public Iterable<Row> dataFrom(int line) {
        return () -> stream().filter(row -> row.line() >= line).iterator();
    }

    /** Returns all rows of data as a stream. */
    public Stream<Row> stream() {
        return belowTop().filter(row -> isData(row) && row.line() <= lastLine);
    }

    /** Returns the number of rows of data. */
    public int size() {
        return size;
    }

    /** Returns the number of cells in the widest row of data. */
    public int width() {
        return width;
    }

    public NumberStyle numberStyle() {
        return rows.numberStyle();
    }

    /** Refuses a row with more cells than the header or else the first row, since its columns may have slipped. */
    public void checkWidth(Row row, int expected) {
        if (row.width() > expected) {
            String fix = switch (rows.delimiter()) {
                case ',' -> "put quotes round a name or number that holds a comma";
                case ' ' -> "put quotes round a name that holds a space";
                default -> "remove the extra cell";
            };
            throw input.error(row.line(), "this row has " + row.width() + " cells, not " + expected + "; " + fix);
        }
    }

    /** Returns the first rows, with only the last of each run of comments, which may be a header. */
    private static List<Row> firstRows(Rows rows) {
        List<Row> first = new ArrayList<>();
        Iterator<Row> all = rows.stream().iterator();
        while (first.size() < HEAD_ROWS && all.hasNext()) {
            Row row = all.next();
            if (!first.isEmpty() && row.isComment() && first.getLast().isComment()) {
                first.removeLast();
            }
            first.add(row);
        }
        return first;
    }

    private void measure() {
        boolean warned = false;
        for (Iterator<Row> all = belowTop().iterator(); all.hasNext(); ) {
            Row row = all.next();
            if (!isData(row)) {
                if (!warned && row.isComment() && row.width() == width && rows.delimiter() != ' ') {
                    input.warn(
                            row.line(),
                            "rows that start like " + Input.quote(row.cell(0)) + " are skipped as comments");
                    warned = true;
                }
            } else if (rows.freeForm() && !all.hasNext() && isTotal(row)) {
                input.warn(row.line(), "the row " + Input.quote(row.cell(0)) + " is skipped as a total");
            } else {
                if (size++ < HEAD_ROWS) {
                    head.add(row);
                }
                width = Math.max(width, row.width());
                lastLine = row.line();
            }
        }
    }

    /** A header comes again where files were joined. */
    private boolean isData(Row row) {
        if (!rows.freeForm()) {
            return true;
        }
        Row header = top.header();
        return !row.isComment()
                && !(header != null && header.numbers() == 0 && header.cells().equals(row.cells()));
    }

    private static boolean isTotal(Row row) {
        return row.numbers() > 0
                && TOTALS.contains(row.cell(0).toLowerCase(Locale.ROOT).replace(":", ""));
    }

    private Stream<Row> belowTop() {
        return rows.stream().filter(row -> row.line() > top.lastLine());
    }

    private static int leadingBlanks(Row row) {
        return (int) row.cells().stream().takeWhile(String::isEmpty).count();
    }
}
