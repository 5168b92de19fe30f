package obbo.internal.problems.coloring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.sheet.Rows;
import obbo.internal.problems.text.Input;

/** Reads rows that each hold a vertex and then its neighbours, as NetworkX writes them, or METIS's rows of neighbours alone. */
public final class AdjacencyReader {
    private static final int ROWS_LOOKED_AT = 40;

    private AdjacencyReader() {}

    /** Tells whether rows can be nothing else: each starts with a vertex of its own, and goes on with those of other rows. */
    public static boolean recognises(Rows rows) {
        List<Row> head = data(rows).limit(ROWS_LOOKED_AT).toList();
        boolean colons = head.stream().allMatch(row -> !withoutColon(row).equals(row));
        // A distance matrix, perhaps under its size, may happen to be such a list too.
        boolean zeroDiagonal = IntStream.of(0, 1)
                .anyMatch(top -> head.size() > 2 * top
                        && IntStream.range(top, head.size())
                                .allMatch(i -> head.get(i).whole(i - top) == 0));
        if (head.size() < 2
                || zeroDiagonal
                || !head.stream().map(AdjacencyReader::withoutColon).allMatch(AdjacencyReader::mayListVertices)) {
            return false;
        }
        if (metis(rows).isPresent()) {
            return true;
        }
        if (!colons && head.stream().allMatch(row -> row.width() <= 2)) {
            return false;
        }
        List<Row> lists = data(rows).map(AdjacencyReader::withoutColon).toList();
        // Rows of one length may be an id and two coordinates, unless each edge is listed from both of its ends.
        boolean ragged = lists.stream().mapToInt(Row::width).distinct().count() > 1;
        return isClosed(lists, !ragged && !colons);
    }

    public static Parsed read(Rows rows, Input input) {
        NamedGraph graph = new NamedGraph(input);
        List<Row> lists = metis(rows)
                .orElseGet(() -> data(rows).map(AdjacencyReader::withoutColon).toList());
        for (Row row : lists) {
            if (row.cell(0).isEmpty()) {
                throw input.error(row.line(), "this row has no vertex in its first cell; fill it in");
            }
            graph.vertex(row.cell(0));
        }
        for (Row row : lists) {
            neighbors(row).forEach(neighbor -> graph.addEdge(row.cell(0), neighbor));
        }
        return graph.finish();
    }

    private static Stream<Row> data(Rows rows) {
        return rows.stream().filter(row -> !rows.freeForm() || !row.isComment());
    }

    private static Stream<String> neighbors(Row row) {
        return row.cells().stream().skip(1).filter(cell -> !cell.isEmpty());
    }

    private static boolean mayListVertices(Row row) {
        return IntStream.range(0, row.width())
                .allMatch(i -> !row.cell(i).isEmpty() && (row.whole(i) >= 0 || !row.isNumber(i)));
    }

    /** Takes the punctuation out of a row such as "a: b, c". */
    private static Row withoutColon(Row row) {
        if (!row.cell(0).endsWith(":")
                && !row.cell(0).contains(": ")
                && !row.cell(1).equals(":")) {
            return row;
        }
        return new Row(
                row.line(),
                row.cells().stream()
                        .flatMap(cell -> Stream.of(cell.split(" ?:( |$)|,$", -1)))
                        .filter(cell -> !cell.isEmpty())
                        .toList());
    }

    /** Tells whether every row has its own vertex, and every neighbour is another row's, which may have to list it back. */
    private static boolean isClosed(List<Row> lists, boolean mutual) {
        Map<String, Set<String>> cellsByVertex = new HashMap<>();
        for (Row row : lists) {
            Set<String> cells = Set.copyOf(row.cells());
            if (cellsByVertex.put(row.cell(0), cells) != null || cells.size() < row.width()) {
                return false;
            }
        }
        return lists.stream()
                .allMatch(row -> neighbors(row)
                        .map(cellsByVertex::get)
                        .allMatch(theirs -> theirs != null && (!mutual || theirs.contains(row.cell(0)))));
    }

    /** Returns the rows of a METIS file with their vertices in front. It starts with "VERTICES EDGES", and a blank line counts. */
    private static Optional<List<Row>> metis(Rows rows) {
        Row top = data(rows)
                .findFirst()
                .filter(row -> rows.freeForm() && row.width() >= 2 && row.isAllWhole())
                .orElse(null);
        if (top == null
                || (top.width() > 2 && (top.width() > 3 || top.whole(2) != 0))
                || top.whole(0) < 2
                || top.whole(0) > Limits.VERTICES
                || top.whole(1) == 0
                || data(rows)
                                .skip(1)
                                .limit(top.whole(0) + 1)
                                .mapToLong(Row::width)
                                .sum()
                        != 2 * top.whole(1)) {
            return Optional.empty();
        }
        List<Row> lists = new ArrayList<>();
        int line = top.line();
        for (Row row : (Iterable<Row>) rows.stream().dropWhile(each -> each.line() <= top.line())::iterator) {
            addLone(lists, row.line() - line - 1L);
            line = row.line();
            if (!row.isComment()) {
                lists.add(new Row(
                        line,
                        Stream.concat(Stream.of(Integer.toString(lists.size() + 1)), row.cells().stream())
                                .toList()));
            }
        }
        addLone(lists, top.whole(0) - lists.size());
        return Optional.of(lists).filter(all -> all.size() == top.whole(0) && isClosed(all, true));
    }

    private static void addLone(List<Row> lists, long count) {
        for (long i = 0; i < count && lists.size() <= Limits.VERTICES; i++) {
            lists.add(new Row(0, List.of(Integer.toString(lists.size() + 1))));
        }
    }
}
