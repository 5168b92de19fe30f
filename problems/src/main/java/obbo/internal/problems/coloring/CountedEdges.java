package obbo.internal.problems.coloring;

import java.util.Optional;
import java.util.stream.LongStream;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.sheet.DataTable;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.sheet.WholePairs;
import obbo.internal.problems.text.Input;

/**
 * A list of edges under its counts: "VERTICES EDGES", the same on two lines, "VERTICES VERTICES EDGES", or one of the two alone.
 *
 * @param first the number of the first vertex, 0 or 1
 */
public record CountedEdges(DataTable edges, int vertices, int first) {
    /** With fewer vertices, a first edge equals the two counts by chance too often to be passed over. */
    private static final int BEYOND_CHANCE = 100;

    private static final int FEWEST_SORTED = 4;
    private static final String FIX =
            "if it counts, set " + Input.setting("header", "true") + ", and if not, 'header: false'";

    /** Returns the list, or nothing if the table does not start with its counts. It refuses one that may or may not. */
    public static Optional<CountedEdges> of(DataTable table, Input input) {
        Row top = table.possibleCounts().orElse(null);
        if (top == null
                || top.whole(0) < Limits.FEWEST_ITEMS
                || top.whole(0) > Limits.EDGES
                || (top.width() == 3 && top.whole(0) != top.whole(1))) {
            return Optional.empty();
        }
        Row second = table.head().get(1);
        boolean twoLines = top.width() == 1 && second.width() == 1 && second.isAllWhole() && table.size() > 2;
        DataTable rest = table.below(twoLines ? second : top);
        long vertices = top.whole(0);
        WholePairs pairs = WholePairs.of(rest, vertices);
        if (pairs.size() == 0) {
            return Optional.empty();
        }
        if (top.width() == 1 && !twoLines) {
            return underOneCount(rest, vertices, pairs, input);
        }

        long promised = twoLines ? second.whole(0) : top.whole(top.width() - 1);
        boolean matches = promised == rest.size() || (2 * promised == rest.size() && promised == pairs.edges());
        // One damaged row must not turn the list into something else.
        int strays = rest.size() - pairs.size() + pairs.loops();
        boolean mayBeEdge = top.width() == 2 && promised <= vertices + 1;
        if (strays > (mayBeEdge ? 0 : (rest.size() + 6) / 10) || (mayBeEdge && !(matches && pairs.isSimple()))) {
            return Optional.empty();
        }
        boolean mostlyUsed = 2L * pairs.distinct() >= vertices;
        if (!matches) {
            if (!mostlyUsed
                    || promised > vertices * vertices
                    || WholePairs.of(rest, Long.MAX_VALUE).greatest() > vertices) {
                return Optional.empty();
            }
            throw input.error(
                    top.line(),
                    "this line seems to promise " + promised + " edges, but " + rest.size()
                            + " follow, so the file may be cut short; " + FIX);
        }
        boolean sorted = rest.size() >= FEWEST_SORTED && pairs.isAscendingInRows() && pairs.isSortedByFirst();
        boolean likeEdge =
                mayBeEdge && promised != vertices && !pairs.joins(vertices, promised) && vertices < BEYOND_CHANCE;
        boolean likePoint =
                top.width() == 2 && !mostlyUsed && input.option("format").isEmpty();
        if ((likeEdge || likePoint) && !sorted) {
            throw input.error(
                    top.line(),
                    "this row may be data, or the numbers of vertices and edges; "
                            + (likePoint
                                    ? "for a graph, set " + Input.setting("format", "edges")
                                            + ", and for points 'format: points'"
                                    : FIX));
        }
        return Optional.of(checked(rest, vertices, pairs, input));
    }

    /** A count that equals the number of rows also heads lists of points, so then the rest must be a graph beyond doubt. */
    private static Optional<CountedEdges> underOneCount(DataTable rest, long count, WholePairs pairs, Input input) {
        if (rest.width() > 2 || pairs.size() < rest.size() || pairs.loops() > 0) {
            return Optional.empty();
        }
        if (count != rest.size()) {
            return 2L * pairs.distinct() >= count ? Optional.of(checked(rest, count, pairs, input)) : Optional.empty();
        }
        boolean graph = !pairs.hasGaps() && pairs.least() <= 1 && pairs.isSimple();
        return graph ? Optional.of(checked(rest, pairs.distinct(), pairs, input)) : Optional.empty();
    }

    private static CountedEdges checked(DataTable rest, long count, WholePairs pairs, Input input) {
        int vertices = input.within(count, Limits.FEWEST_ITEMS, Limits.VERTICES, "vertices");
        int first = pairs.least() == 0 ? 0 : 1;
        int last = first + vertices - 1;
        for (Row row : rest.data()) {
            if (Math.min(row.whole(0), row.whole(1)) < first || Math.max(row.whole(0), row.whole(1)) > last) {
                throw input.error(
                        row.line(),
                        "expected an edge between two of the vertices " + first + " to " + last
                                + ", which the first line counts, but found "
                                + Input.quote(String.join(" ", row.cells())));
            }
        }
        return new CountedEdges(rest, vertices, first);
    }

    long[] numbers() {
        return LongStream.range(first, (long) first + vertices).toArray();
    }
}
