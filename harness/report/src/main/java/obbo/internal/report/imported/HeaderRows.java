package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.sheet.Rows;
import obbo.internal.problems.text.Input;

/**
 * A table's header, which may stand below titles and take two rows.
 *
 * @param row the headings; its line is the last one before the data
 * @param kind how it was written
 */
record HeaderRows(Row row, Kind kind) {
    enum Kind {
        ONE_ROW,
        /** Each heading is joined from a cell that may span several columns, and the cell below it. */
        TWO_ROWS,
        /** The headings are the columns' numbers. */
        NONE
    }

    /** Finds it among the first rows, or takes the stated line, where 0 says that there is none. */
    static HeaderRows of(List<Row> head, Rows rows) {
        Optional<Integer> stated = rows.input().option(Statement.HEADER).map(Integer::valueOf);
        if (stated.isEmpty()) {
            return find(head, rows);
        }
        if (stated.get() == 0) {
            return none(head, rows.input());
        }
        for (int i = 0; i + 1 < head.size(); i++) {
            if (head.get(i).line() == stated.get()) {
                return new HeaderRows(withRowNames(rows.uncommented(head.get(i)), head.get(i + 1)), Kind.ONE_ROW);
            }
        }
        throw rows.input().error(stated.get(), "--read header must name one of the first rows, with data below it");
    }

    private static HeaderRows find(List<Row> head, Rows rows) {
        List<Row> candidates = new ArrayList<>();
        for (Row written : head) {
            Row row = rows.uncommented(written);
            boolean data = holdsNumbers(row) && (known(row) == 0 || isBelowWords(row, candidates));
            if (!data && row.filled() > 1) {
                candidates.add(row);
            } else if (data && !written.isComment() && !candidates.isEmpty() && fits(candidates.getLast(), row)) {
                return above(row, candidates);
            }
        }
        return candidates.stream()
                .filter(candidate ->
                        known(candidate) > 0 && (!holdsNumbers(candidate) || candidate.equals(candidates.getFirst())))
                .max(Comparator.comparingLong(HeaderRows::known))
                .map(row -> new HeaderRows(row, Kind.ONE_ROW))
                .orElseGet(() -> none(head, rows.input()));
    }

    private static HeaderRows above(Row data, List<Row> candidates) {
        Row last = candidates.getLast();
        List<String> overNumbers = last.columns(column -> ResultSheet.holdsNumber(data.cell(column))).stream()
                .map(last::cell)
                .filter(heading -> !heading.isEmpty())
                .toList();
        long unrepeated = overNumbers.stream()
                .filter(heading -> Collections.frequency(overNumbers, heading) == 1)
                .count();
        if (candidates.size() > 1 && Set.copyOf(overNumbers).size() > 1 && 4 * unrepeated <= overNumbers.size()) {
            Row joined = joined(candidates.get(candidates.size() - 2), last, data);
            if (joined.cells().stream()
                            .filter(heading -> !heading.isEmpty())
                            .distinct()
                            .count()
                    == joined.filled()) {
                return new HeaderRows(joined, Kind.TWO_ROWS);
            }
        }
        // Of a title, a header and a row of units, the header names the most that we know.
        Row best = candidates.reversed().stream()
                .filter(candidate -> fits(candidate, data))
                .max(Comparator.comparingLong(HeaderRows::known))
                .orElseThrow();
        return new HeaderRows(withRowNames(best, data), Kind.ONE_ROW);
    }

    private static Row joined(Row upper, Row lower, Row data) {
        List<String> headings = new ArrayList<>();
        String spanning = "";
        for (int column = 0; column < Math.max(upper.width(), lower.width()); column++) {
            String own = upper.cell(column);
            String below = lower.cell(column);
            if (below.isEmpty() || (!ResultSheet.holdsNumber(data.cell(column)) && spanning.isEmpty())) {
                headings.add(below.isEmpty() ? own : below);
                spanning = "";
            } else {
                spanning = own.isEmpty() ? spanning : own;
                headings.add((spanning + " " + below).strip());
            }
        }
        return new Row(lower.line(), headings);
    }

    private static HeaderRows none(List<Row> head, Input input) {
        List<Row> data = head.stream()
                .filter(row -> !row.isComment())
                .dropWhile(row -> !holdsNumbers(row))
                .toList();
        if (data.isEmpty()) {
            throw input.error("found no table of results, such as one with the columns instance,algorithm,value");
        }
        int width = data.stream().mapToInt(Row::width).max().orElseThrow();
        return new HeaderRows(
                new Row(
                        data.getFirst().line() - 1,
                        IntStream.rangeClosed(1, width)
                                .mapToObj(Integer::toString)
                                .toList()),
                Kind.NONE);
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
        return row.cells().stream().filter(cell -> Role.of(cell).isPresent()).count();
    }

    /** R leaves out the heading of its column of row names, and pandas may call it "Unnamed: 0". */
    private static Row withRowNames(Row found, Row first) {
        boolean named = Role.of(found.cell(0)).isEmpty() && !first.isNumber(0);
        boolean numbered = first.cell(0).equals("1") && !first.isNumber(1);
        boolean shifted = first.width() == found.width() + 1 && !found.cell(0).isEmpty() && (named || numbered);
        return new Row(
                found.line(),
                Stream.concat(shifted ? Stream.of("") : Stream.empty(), found.cells().stream())
                        .map(heading -> heading.replaceFirst("^Unnamed: \\d+$", ""))
                        .toList());
    }
}
