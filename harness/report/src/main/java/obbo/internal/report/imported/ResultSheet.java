package obbo.internal.report.imported;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.sheet.NumberStyle;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.sheet.Rows;
import obbo.internal.problems.sheet.Workbook;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Signatures;
import obbo.internal.problems.text.Text;
import obbo.internal.problems.text.TextFiles;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.Spelling;
import obbo.internal.report.results.DisplayFormats;

/** A table of results as text: its header, its rows of data, and the numbers in them. */
final class ResultSheet {
    private static final int HEAD_ROWS = 40;
    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_CELLS = 100_000;
    private static final Pattern MISSING = Pattern.compile("(?i)|[-–—?]+|#?n/?a|-?nan|null|none|missing");
    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|∞)");
    private static final Pattern RULE = Pattern.compile("[-=:+]*");

    /** A mean as papers print it: "1.2 ± 0.3" or "1.2 (0.3)". */
    private static final Pattern WITH_SPREAD =
            Pattern.compile("([^±(]*\\d%?) ?(±.*|<br.*|\\+/?-.*|\\(.*\\) ?[-+−=≈~*†‡]*)");

    /** What obbo and others put before a name so that a spreadsheet does not run it. */
    private static final Pattern GUARD = Pattern.compile("^'(?=\\s*[-=+@])");

    final Input input;
    final Row header;
    final HeaderRows.Kind headerKind;
    final List<Question> guesses = new ArrayList<>();
    /** The first rows of data, by which a column's kind is judged. */
    final List<Row> sample;

    private final Rows rows;
    private final Row written;
    private final boolean titled;
    private final NumberStyle style;
    private final Map<String, List<String>> passedOver = new LinkedHashMap<>();
    private int missing;
    private int firstMissing;
    private boolean spreadSeen;

    ResultSheet(Path file, Map<String, String> options) {
        input = new Input(file, options);
        byte[] bytes = TextFiles.bytes(file, Limits.FILE_BYTES);
        rows = Signatures.isZip(bytes)
                ? Workbook.rows(bytes, input)
                : Rows.ofText(Tabular.plain(decode(bytes, input), input), input);
        style = rows.numberStyle();
        List<Row> head =
                rows.stream().filter(row -> !isRule(row)).limit(SAMPLE_ROWS).toList();
        HeaderRows found = HeaderRows.of(head.subList(0, Math.min(head.size(), HEAD_ROWS)), rows);
        written = found.row();
        headerKind = found.kind();
        titled = hasTitles(head);
        header = titled ? before("title", written) : written;
        sample = data().limit(Math.max(SAMPLE_ROWS, SAMPLE_CELLS / header.width()))
                .toList();
        if (sample.isEmpty()) {
            throw input.error("the table has a header and no data");
        }
    }

    /** Finds a column by its heading, or else by its number from 1. */
    OptionalInt column(String name) {
        OptionalInt named = IntStream.range(0, header.width())
                .filter(column -> !name.isBlank() && header.cell(column).equalsIgnoreCase(name.strip()))
                .boxed()
                .min(Comparator.comparing(column -> !header.cell(column).equals(name)))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
        int number = name.matches("\\d{1,9}") ? Integer.parseInt(name) : 0;
        return named.isEmpty() && number > 0 && number <= header.width() ? OptionalInt.of(number - 1) : named;
    }

    BadInputException noColumn(String option, String name) {
        boolean ofRows = sample.stream().anyMatch(row -> row.cells().stream().anyMatch(name::equalsIgnoreCase));
        return input.error(option + " names no column, " + Input.quote(name) + "; "
                + (ofRows ? "to choose rows, use --indicator" : Spelling.hint(name, header.cells())));
    }

    /** Names columns as an option must. */
    String spelled(List<Integer> columns) {
        return columns.stream()
                .map(column -> column(header.cell(column)).equals(OptionalInt.of(column))
                        ? header.cell(column)
                        : Integer.toString(column + 1))
                .collect(Collectors.joining("+"));
    }

    List<String> headings(Collection<Integer> columns) {
        return columns.stream().map(header::cell).toList();
    }

    /** Tells whether a column has words and not one number. With a number, the words are faults to point out. */
    boolean holdsText(int column) {
        return !holdsNumbers(column) && !sampled(column).allMatch(ResultSheet::isMissing);
    }

    boolean varies(int column) {
        return sampled(column).filter(cell -> !cell.isEmpty()).distinct().count() > 1;
    }

    /** Tells whether a column could name instances or algorithms. */
    boolean holdsNames(int column) {
        return holdsText(column) && varies(column);
    }

    boolean holdsNumbers(int column) {
        return sampled(column).anyMatch(ResultSheet::holdsNumber);
    }

    /** Ends the reading with a question. */
    Question.Unanswered ask(String text, List<Map<String, String>> answers) {
        return ask(0, text, answers);
    }

    Question.Unanswered ask(int line, String text, List<Map<String, String>> answers) {
        return new Question.Unanswered(input.error(line, text), answers, preview());
    }

    String preview() {
        return Preview.of(Stream.concat(Stream.of(header), sample.stream()));
    }

    /** Notes that a column which could hold results was taken for something else. */
    void passOver(int column, String what) {
        passedOver.computeIfAbsent(what, key -> new ArrayList<>()).add(quoted(column));
    }

    /** Goes on with a reading that may be wrong, and has the user told of the others. */
    void guess(String text, List<Map<String, String>> answers) {
        guesses.add(new Question(input.name() + ": " + text, answers));
    }

    private static boolean isRule(Row row) {
        return row.cells().stream().allMatch(cell -> RULE.matcher(cell).matches());
    }

    /**
     * Returns the rows below the header, without comments and without the header again, as where files were joined. Of tables that
     * stand below each other under titles, each row has its title as a first cell.
     */
    Stream<Row> data() {
        String[] title = {""};
        return rows.stream().<Row>mapMulti((row, data) -> {
            if (titled && isTitle(row)) {
                title[0] = String.join("", row.cells()).replaceFirst("^[#%]+ ?", "");
            } else if (row.line() > written.line() && !row.isComment() && !isRule(row) && !isHeader(row)) {
                checkWidth(row);
                data.accept(titled ? before(title[0], row) : row);
            }
        });
    }

    /** Below a title, the header stands again, or else the rows' labels begin anew. A name such as F2 is an instance without values. */
    private boolean hasTitles(List<Row> head) {
        List<Row> below = IntStream.range(1, head.size())
                .filter(i -> isTitle(head.get(i - 1)))
                .mapToObj(head::get)
                .toList();
        List<Row> data = head.stream()
                .filter(row -> row.line() > written.line() && !row.isComment())
                .toList();
        Optional<String> first = data.stream()
                .filter(row -> !isTitle(row))
                .map(row -> row.cell(0))
                .findFirst();
        return below.stream().filter(this::isHeader).count() > 1
                || IntStream.range(2, data.size())
                        .anyMatch(i -> isTitle(data.get(i - 1))
                                && data.get(i - 1).cell(0).matches(".+[=: ].+")
                                && first.equals(Optional.of(data.get(i).cell(0))));
    }

    private boolean isHeader(Row row) {
        return headerKind != HeaderRows.Kind.NONE && row.cells().equals(written.cells());
    }

    private static boolean isTitle(Row row) {
        return row.filled() == 1 && !isRule(row) && !holdsNumber(String.join("", row.cells()));
    }

    private static Row before(String cell, Row row) {
        return new Row(
                row.line(), Stream.concat(Stream.of(cell), row.cells().stream()).toList());
    }

    private void checkWidth(Row row) {
        if (row.width() > written.width()) {
            throw input.error(
                    row.line(),
                    "this row has " + row.width() + " cells, but the header has " + written.width()
                            + "; name every column, and put quotes round a name or number that holds the separator");
        }
    }

    String name(Row row, int column) {
        return row.cell(column).startsWith("'")
                ? GUARD.matcher(row.cell(column)).replaceFirst("")
                : row.cell(column);
    }

    String quoted(int column) {
        return header.cell(column).isEmpty() ? "column " + (column + 1) : Input.quote(header.cell(column));
    }

    /** Returns a column's cells in the sample. */
    Stream<String> sampled(int column) {
        return sample.stream().map(row -> row.cell(column));
    }

    static boolean holdsNumber(String cell) {
        return new Row(0, List.of(figure(cell))).isNumber(0);
    }

    /** Returns a cell's number before the decimal mark is settled, which is good enough to compare rows, or NaN. */
    static double roughly(String cell) {
        return Decimals.parse(figure(cell).replace(',', '.'));
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    private static String figure(String cell) {
        if (!Double.isNaN(Decimals.parse(cell))) {
            return cell;
        }
        // Markdown marks the best value with stars.
        String unmarked = cell.startsWith("**") ? cell.replace("**", "") : cell;
        Matcher spread = WITH_SPREAD.matcher(unmarked);
        String figure = spread.matches() ? spread.group(1) : unmarked;
        return figure.endsWith("%") ? figure.substring(0, figure.length() - 1).strip() : figure;
    }

    private static String decode(byte[] bytes, Input input) {
        Text text = Text.decode(bytes, input);
        if (text.guessed()) {
            input.warn(
                    "it has bytes that are not UTF-8, which were read as windows-1252; if names look wrong, give --read encoding=NAME");
        }
        return text.content();
    }

    /** Settles what a point and a comma mean, from all cells of the columns that will be read as numbers, and counts the wanted rows. */
    long settleNumbers(List<Integer> columns, Predicate<Row> wanted) {
        long count = 0;
        for (Iterator<Row> all = data().iterator(); all.hasNext(); ) {
            Row row = all.next();
            columns.forEach(column -> style.show(figure(row.cell(column)), row.line(), false));
            count += wanted.test(row) ? 1 : 0;
        }
        style.settle();
        return count;
    }

    /** Returns the number in a cell, or nothing if the cell says that there is none. */
    OptionalDouble number(Row row, int column) {
        String cell = row.cell(column);
        double plain = style.parse(cell);
        if (!Double.isNaN(plain)) {
            return OptionalDouble.of(plain + 0.0);
        }
        if (isMissing(cell)) {
            return OptionalDouble.empty();
        }
        if (INFINITE.matcher(cell).matches()) {
            throw input.error(
                    row.line(),
                    Input.quote(cell) + " under " + quoted(column) + " cannot enter a mean; write a"
                            + " finite penalty in its place, or leave the cell empty, as for a run that failed");
        }
        if (!holdsNumber(cell)) {
            throw input.error(
                    row.line(),
                    "expected a number under " + quoted(column) + ", but found " + Input.quote(cell)
                            + "; write a plain number, or for a run that failed a penalty or NA");
        }
        spreadSeen |= WITH_SPREAD.matcher(cell).matches();
        return OptionalDouble.of(style.number(figure(cell), row.line(), "a number under " + quoted(column)) + 0.0);
    }

    /** Returns a run's value as {@link #number} does, and counts those that are missing. */
    OptionalDouble value(Row row, int column) {
        OptionalDouble value = number(row, column);
        if (value.isEmpty() && missing++ == 0) {
            firstMissing = row.line();
        }
        return value;
    }

    /** Returns what the user should know of how the table was read. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>(input.warnings());
        // These name no file, so that files of one shape share a note.
        passedOver.forEach((what, columns) -> warnings.add(
                (columns.size() > 1 ? "Each of the columns " : "The column ") + DisplayFormats.list(columns)
                        + " is taken for " + what + "; rename it, or give --read keep=NAME, if it holds results"));
        if (missing > 0) {
            warnings.add(input.name() + ": " + Numbers.count(missing, "missing value") + " left out, the first in line "
                    + firstMissing);
        }
        if (spreadSeen) {
            warnings.add(input.name() + ": of a cell such as '1.2 ± 0.3', only the first number is used");
        }
        return warnings;
    }
}
