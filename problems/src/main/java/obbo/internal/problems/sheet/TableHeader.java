package obbo.internal.problems.sheet;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import obbo.internal.problems.text.Input;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's titles and header end.
 *
 * @param lastLine the last line that is not data
 */
record TableHeader(@Nullable Row header, int lastLine) {
    private static final Pattern UNIT = Pattern.compile(
            "(?iu)[(\\[]?(?:units?|[kcm]?m|mi|nmi|ft|yd|px|(?:kilo)?met(?:er|re)s?|miles?|feet|deg|degrees?|dd|\\x{b0}[NE]?|s|min|h)[)\\]]?");

    /** Looks at the first rows, comments included. */
    static TableHeader of(List<Row> head, boolean spaced, Input input) {
        Optional<Row> units =
                units(head).filter(row -> !input.option("header").orElse("").equals("false"));
        if (units.isEmpty()) {
            return withNoUnits(head, spaced, input);
        }
        int line = units.get().line();
        input.warn(line, "this row is skipped, since it gives the columns' units");
        TableHeader top =
                withNoUnits(head.stream().filter(row -> row.line() != line).toList(), spaced, input);
        return new TableHeader(top.header, Math.max(top.lastLine, line));
    }

    /** Finds a row such as "km,km" between a row of words and the first row of numbers. */
    private static Optional<Row> units(List<Row> head) {
        List<Row> above = head.stream().takeWhile(row -> row.numbers() < 2).toList();
        if (above.size() < 2 || above.size() == head.size()) {
            return Optional.empty();
        }
        Row heading = above.get(above.size() - 2);
        return Optional.of(above.getLast())
                .filter(row -> heading.filled() > 1
                        && heading.numbers() == 0
                        && !heading.isComment()
                        && row.cells().stream().filter(UNIT.asMatchPredicate()).count() > 1);
    }

    private static TableHeader withNoUnits(List<Row> head, boolean spaced, Input input) {
        List<Row> rows = head.stream()
                .filter(row -> !row.isComment())
                .dropWhile(row -> row.filled() == 1 && row.numbers() == 0)
                .toList();
        if (rows.isEmpty()) {
            throw input.error("this is in no format that obbo reads, and is no table: no row holds two values");
        }
        Row first = rows.getFirst();
        TableHeader none = new TableHeader(null, first.line() - 1);
        String stated = input.option("header").orElse("");
        if (stated.equals("false")) {
            return none;
        }
        Optional<TableHeader> named = named(head, rows, spaced);
        if (named.isPresent() || stated.equals("true")) {
            return named.orElse(new TableHeader(first, first.line()));
        }
        List<Row> above = rows.stream().takeWhile(row -> row.numbers() < 2).toList();
        List<Row> below = rows.subList(above.size(), rows.size());
        long numeric = below.stream().filter(row -> row.numbers() > 0).count();
        boolean ofNumbers = 4 * numeric > 3L * below.size() && above.size() <= below.size() + 2;
        return ofNumbers ? aboveNumbers(rows, above.size(), none) : aboveNames(rows, spaced, none, input);
    }

    /** Finds a header by its words, above the first row of numbers. */
    private static Optional<TableHeader> named(List<Row> head, List<Row> rows, boolean spaced) {
        for (Row candidate : head) {
            List<Row> next = rows.stream()
                    .filter(row -> row.line() > candidate.line())
                    .limit(3)
                    .toList();
            if (candidate.numbers() == 2 && !candidate.isComment()) {
                break;
            }
            Row header = candidate.uncommented(spaced);
            // Between spaces, a sentence with "from" and "to" or "x" and "y" in it splits into cells too.
            if (spaced && next.stream().noneMatch(row -> row.width() == header.width())) {
                continue;
            }
            boolean points = Column.both(Column.LATITUDE, Column.LONGITUDE, header)
                    || (Column.namesPoints(header)
                            && (rows.size() == 1 || next.stream().anyMatch(row -> row.numbers() == 2)));
            if (points || Column.namesEdges(header)) {
                return Optional.of(new TableHeader(header, header.line()));
            }
        }
        return Optional.empty();
    }

    /** Above numbers, a row with none is no data, and nor is a note such as "Year,2024" over a blank line. */
    private static TableHeader aboveNumbers(List<Row> rows, int count, TableHeader none) {
        int widest = rows.stream().skip(count).mapToInt(Row::width).max().orElse(0);
        TableHeader top = none;
        for (int i = 0; i < count; i++) {
            Row row = rows.get(i);
            if (row.filled() == 1 && top.header != null && top.header.cells().contains(row.cell(0))) {
                // The first row of a lower triangle holds its label alone.
                break;
            }
            if (row.numbers() == 0) {
                boolean fits = row.filled() > 1 && Math.abs(row.width() - widest) <= 1;
                top = new TableHeader(fits ? row : null, row.line());
            } else if (top.header == null
                    && row.width() != widest
                    && rows.get(i + 1).line() > row.line() + 1) {
                top = new TableHeader(null, row.line());
            }
        }
        return top;
    }

    /** Above pairs of names between spaces, a title shows only by its number of words. */
    private static TableHeader aboveNames(List<Row> rows, boolean spaced, TableHeader none, Input input) {
        List<Row> titles = rows.stream().takeWhile(row -> row.width() > 2).toList();
        if (!spaced || titles.isEmpty() || 2 * titles.size() >= rows.size()) {
            return none;
        }
        input.warn(titles.getLast().line(), "this line is taken for a title, since it has more than two words");
        return new TableHeader(null, titles.getLast().line());
    }
}
