package obbo.internal.report.imported;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.sheet.NumberStyle;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.sheet.Rows;
import obbo.internal.problems.sheet.Workbook;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Signatures;
import obbo.internal.problems.text.Text;
import obbo.internal.problems.text.TextFiles;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.Spelling;
import obbo.internal.report.results.DisplayFormats;
import org.jspecify.annotations.Nullable;

/** A table of results as text: its header, its rows of data, and the numbers in them. */
final class ResultSheet {
    private static final int HEAD_ROWS = 40;
    private static final int SAMPLE_ROWS = 200;
    private static final Pattern MISSING = Pattern.compile("(?i)|[-–—?]+|#?n/?a|-?nan|null|none|missing");
    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|∞)");
    private static final Pattern RULE = Pattern.compile("[-=:+]*");

    /** A mean as papers print it: "1.2 ± 0.3" or "1.2 (0.3)". */
    private static final Pattern WITH_SPREAD = Pattern.compile("([^±(]*\\d%?) ?(±.*|\\+/?-.*|\\(.*\\) ?[-+−=≈~*†‡]*)");

    /** What obbo and others put before a name so that a spreadsheet does not run it. */
    private static final Pattern GUARD = Pattern.compile("^'(?=\\s*[-=+@])");

    final Input input;
    final Row header;
    /** The first rows of data, by which a column's kind is judged. */
    final List<Row> sample;

    private final Rows rows;
    private final NumberStyle style;
    private int missing;
    private int firstMissing;
    private boolean spreadSeen;

    ResultSheet(Path file, Map<String, String> options) {
        input = new Input(file, options);
        byte[] bytes = TextFiles.bytes(file, Limits.FILE_BYTES);
        rows = Signatures.isZip(bytes) ? Workbook.rows(bytes, input) : Rows.ofText(decode(bytes, input), input);
        style = rows.numberStyle();
        header = findHeader(
                rows.stream().filter(row -> !isRule(row)).limit(HEAD_ROWS).toList());
        sample = data().limit(SAMPLE_ROWS).toList();
    }

    private Row findHeader(List<Row> head) {
        List<Row> candidates = new ArrayList<>();
        for (Row written : head) {
            Row row = rows.uncommented(written);
            boolean data = holdsNumbers(row) && (known(row) == 0 || isBelowWords(row, candidates));
            if (!data && row.filled() > 1) {
                candidates.add(row);
            } else if (data && !written.isComment() && !candidates.isEmpty() && fits(candidates.getLast(), row)) {
                // Of a title, a header and a row of units, the header names the most that we know.
                Row best = candidates.reversed().stream()
                        .filter(candidate -> fits(candidate, row))
                        .max(Comparator.comparingLong(ResultSheet::known))
                        .orElseThrow();
                return withRowNames(best, row);
            }
        }
        return candidates.stream()
                .filter(candidate -> known(candidate) > 0)
                .max(Comparator.comparingLong(ResultSheet::known))
                .orElseThrow(
                        () -> input.error("found no table with a header; the first row must name the columns, as in"
                                + " instance,algorithm,value or, for a wide table, instance,GA,PSO"));
    }

    /** A header may hold numbers, as in instance,0.1,0.3. But below a header of words, such a row is data. */
    private static boolean isBelowWords(Row row, List<Row> above) {
        return above.stream().anyMatch(header -> !holdsNumbers(header) && header.width() >= row.width());
    }

    private static boolean holdsNumbers(Row row) {
        return row.cells().stream().anyMatch(ResultSheet::holdsNumber);
    }

    private static boolean fits(Row header, Row data) {
        return header.width() + 1 >= data.width();
    }

    private static long known(Row row) {
        return row.cells().stream().filter(cell -> Heading.of(cell).isPresent()).count();
    }

    /** R leaves out the heading of its column of row names, and pandas may call it "Unnamed: 0". */
    private static Row withRowNames(Row found, Row first) {
        boolean named = Heading.of(found.cell(0)).isEmpty() && !first.isNumber(0);
        boolean numbered = first.cell(0).equals("1") && !first.isNumber(1);
        boolean shifted = first.width() == found.width() + 1 && !found.cell(0).isEmpty() && (named || numbered);
        return new Row(
                found.line(),
                Stream.concat(shifted ? Stream.of("") : Stream.empty(), found.cells().stream())
                        .map(heading -> heading.replaceFirst("^Unnamed: \\d+$", ""))
                        .toList());
    }

    /** Returns a test for the rows of the one indicator that is judged, and its name, which is empty if there is none. */
    Map.Entry<String, Predicate<Row>> indicator(@Nullable String stated) {
        List<Integer> columns = Heading.INDICATOR.in(header);
        if (columns.isEmpty()) {
            if (stated != null) {
                throw input.error("--indicator needs a column 'IndicatorName'; to choose a column, use --value");
            }
            return Map.entry("", row -> true);
        }
        int column = columns.getFirst();
        List<String> all = data().map(row -> row.cell(column))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (stated == null && all.size() > 1) {
            throw input.error(
                    "it holds the indicators " + DisplayFormats.list(all) + "; choose one with --indicator NAME");
        }
        String chosen = stated == null
                ? all.stream().findFirst().orElse("")
                : all.stream()
                        .filter(stated::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> input.error(
                                "it has no indicator " + Input.quote(stated) + "; " + Spelling.hint(stated, all)));
        return Map.entry(chosen, row -> row.cell(column).equals(chosen));
    }

    private static boolean isRule(Row row) {
        return row.cells().stream().allMatch(cell -> RULE.matcher(cell).matches());
    }

    /** Returns the rows below the header, without comments and without the header again, as where files were joined. */
    Stream<Row> data() {
        return rows.stream()
                .filter(row -> row.line() > header.line() && !row.isComment() && !isRule(row))
                .filter(row -> !row.cells().equals(header.cells()))
                .peek(this::checkWidth);
    }

    private void checkWidth(Row row) {
        if (row.width() > header.width()) {
            throw input.error(
                    row.line(),
                    "this row has " + row.width() + " cells, but the header has " + header.width()
                            + "; name every column, and put quotes round a name or number that holds the separator");
        }
    }

    String name(Row row, int column) {
        return GUARD.matcher(row.cell(column)).replaceFirst("");
    }

    String quoted(int column) {
        return Input.quote(header.cell(column));
    }

    /** Returns a column's cells in the sample. */
    Stream<String> sampled(int column) {
        return sample.stream().map(row -> row.cell(column));
    }

    static boolean holdsNumber(String cell) {
        return new Row(0, List.of(figure(cell))).isNumber(0);
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    private static String figure(String cell) {
        Matcher spread = WITH_SPREAD.matcher(cell);
        String figure = spread.matches() ? spread.group(1) : cell;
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

    /** Settles what a point and a comma mean, from all cells of the columns that will be read as numbers. */
    void settleNumbers(List<Integer> columns) {
        data().forEach(row -> columns.forEach(column -> style.show(figure(row.cell(column)), row.line(), false)));
        style.settle();
    }

    /** Returns the number in a cell, or nothing if the cell says that there is none. */
    OptionalDouble number(Row row, int column) {
        String cell = row.cell(column);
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
