package obbo.internal.problems.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.text.Input;

/** Splits a column that holds both coordinates, such as "48.1, 11.6" or "POINT (11.6 48.1)", into two. */
public record PairColumn(DataTable table, int column) {
    private static final String NUMBER = "([-+]?[\\d.]++(?:[eE][-+]?\\d++)?)";
    private static final Pattern PAIR = Pattern.compile("[(\\[]? ?" + NUMBER + " ?, ?" + NUMBER + " ?[)\\]]?");
    private static final Pattern WELL_KNOWN_TEXT =
            Pattern.compile("(?i)POINT ?\\( ?" + NUMBER + " " + NUMBER + " ?\\)");

    /** Finds the one such column, in a table that has no columns of coordinates or of an edge's ends. */
    public static Optional<PairColumn> of(DataTable table) {
        List<Row> head = table.head();
        List<Row> sample = head.subList(1, head.size());
        if (sample.isEmpty()
                || table.hasHeader(row -> Column.namesPoints(row) || Column.namesEdges(row))
                || sample.getFirst().numbers() == 2) {
            return Optional.empty();
        }
        // "0,5" may be one number with a decimal comma, so some cell has to be none.
        List<Integer> columns = IntStream.range(0, table.width())
                .boxed()
                .filter(column -> 2
                                * sample.stream()
                                        .filter(row -> pair(row.cell(column)).isPresent())
                                        .count()
                        > sample.size())
                .filter(column -> sample.stream().anyMatch(row -> !row.isNumber(column)))
                .toList();
        return columns.size() == 1 ? Optional.of(new PairColumn(table, columns.getFirst())) : Optional.empty();
    }

    private static Optional<Matcher> pair(String cell) {
        return Stream.of(PAIR, WELL_KNOWN_TEXT)
                .map(form -> form.matcher(cell))
                .filter(Matcher::matches)
                .findFirst();
    }

    /** Returns the table with a header, and with the two coordinates in front of the other columns. */
    public DataTable split(Input input) {
        Row first = table.head().getFirst();
        // Above cells of text, a header is not told from data before this.
        boolean headedByFirst =
                table.header().isEmpty() && first.cell(column).chars().noneMatch(Character::isDigit);
        Row header = table.header().orElse(headedByFirst ? first : new Row(0, List.of()));
        List<String> headings = new ArrayList<>(axes(header.cell(column), input));
        IntStream.range(0, table.width())
                .filter(other -> other != column)
                .forEach(other -> headings.add(header.cell(other).isEmpty() ? "-" : header.cell(other)));
        return DataTable.of(
                Rows.ofRecords(
                        headings,
                        () -> table.stream().skip(headedByFirst ? 1 : 0).map(row -> split(row, input)),
                        input),
                input);
    }

    private Row split(Row row, Input input) {
        Matcher pair = pair(row.cell(column))
                .orElseThrow(() -> input.error(
                        row.line(),
                        "expected two coordinates in column " + (column + 1) + ", but found "
                                + Input.quote(row.cell(column))));
        List<String> cells = new ArrayList<>(List.of(pair.group(1), pair.group(2)));
        IntStream.range(0, row.width()).filter(other -> other != column).forEach(other -> cells.add(row.cell(other)));
        return new Row(row.line(), cells);
    }

    private List<String> axes(String heading, Input input) {
        String words = heading.toLowerCase(Locale.ROOT);
        boolean wellKnown =
                WELL_KNOWN_TEXT.matcher(table.head().getLast().cell(column)).matches();
        String distance = input.option("distance").orElse("");
        if (words.matches(".*(lon|lng).*lat.*")) {
            return List.of("lon", "lat");
        }
        if (words.matches(".*lat.*(lon|lng).*") || (distance.equals("great-circle") && !wellKnown)) {
            return List.of("lat", "lon");
        }
        if (!distance.isEmpty() || words.matches("(.*\\W)?x\\W*y(\\W.*)?")) {
            return List.of("x", "y");
        }
        if (!wellKnown && words.matches(".*(location|gps|geo).*")) {
            input.markGuessed();
            return List.of("lat", "lon"); // As maps on the web give a place.
        }
        throw input.error("column " + (column + 1) + " holds pairs of coordinates; for x and y, set "
                + Input.setting("distance", "euclidean")
                + (wellKnown
                        ? ", and for degrees 'distance: great-circle'"
                        : ", and for degrees, head the column 'lat lon' or 'lon lat'"));
    }
}
