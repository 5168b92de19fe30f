package obbo.internal.problems.catalog;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import obbo.internal.problems.coloring.AdjacencyReader;
import obbo.internal.problems.coloring.CountedEdges;
import obbo.internal.problems.family.FileContent;
import obbo.internal.problems.sheet.Column;
import obbo.internal.problems.sheet.DataTable;
import obbo.internal.problems.sheet.PairColumn;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.sheet.WholePairs;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.tsp.MatrixReader;

/**
 * Tells what a table holds. A header or a counting line settles that. Without one it is a guess, which is made only where the
 * table would be very odd as anything else. Every other table is refused, with the options that settle it.
 */
record TableFormats(DataTable table, Input input) {
    static final List<String> EXTENSIONS = List.of(".csv", ".tsv");

    private static final String POINTS = "points";
    private static final String MATRIX = "matrix";
    private static final String EDGES = "edges";
    private static final String ADJACENCY = "adjacency";

    private static final String POINTS_OR_EDGES = "for points, add the header 'x,y' or set "
            + Input.setting("format", POINTS) + "; for edges, add 'source,target' or set 'format: edges'";

    /** Brackets that a cell does not close, and the operators of graph languages: what is left of some other format. */
    private static final Pattern SYNTAX =
            Pattern.compile("[(\\[{][^)\\]}]*+|[^(\\[{]*[)\\]}]|[-=<]?[-=]>|--|[=:]|<\\w++=.*|\\{.*");

    /** Coordinates hardly ever have the lower one first in this many rows and also share their values. */
    private static final int MANY_ROWS = 10;

    /** Returns the name of the table's format. */
    static String of(FileContent file) {
        Input input = file.input();
        // Asked of the bare rows, since long rows of names would pass for a table's titles.
        if (!input.has("distance") && !input.has("header") && AdjacencyReader.recognises(file.rows())) {
            input.markGuessed();
            return ADJACENCY;
        }
        TableFormats formats = new TableFormats(file.table(), input);
        return formats.declared().orElseGet(() -> {
            input.markGuessed();
            return formats.guess();
        });
    }

    private Optional<String> declared() {
        if (MatrixReader.recognises(table)) {
            return MatrixReader.isDeclared(table) ? Optional.of(MATRIX) : Optional.empty();
        }
        if (table.hasHeader(Column::namesPoints)
                || input.option("distance").isPresent()
                || PairColumn.of(table).isPresent()) {
            return Optional.of(POINTS);
        }
        boolean edges = table.hasHeader(Column::namesEdges)
                || CountedEdges.of(table, input).isPresent();
        return edges
                ? Optional.of(EDGES)
                : Optional.of(MATRIX).filter(matrix -> MatrixReader.hasLabelsOnBothSides(table));
    }

    private String guess() {
        List<Row> head = table.head();
        int firstLine = head.getFirst().line();
        if (MatrixReader.recognises(table)) {
            return MATRIX;
        }
        if (MatrixReader.isDoubtful(table)) {
            throw input.error("this may be a small distance matrix, or points; set " + Input.setting("format", MATRIX)
                    + " or 'format: points'");
        }
        if (head.stream().allMatch(row -> row.width() == 1)) {
            throw input.error(firstLine, "each row holds one value, so this is no instance; is it a solution?");
        }
        if (table.size() == 1 && table.width() > 2) {
            throw input.error(firstLine, "the table has this row alone; the file may be cut short");
        }
        if (head.getFirst().cell(2).equals("{}")) {
            return EDGES;
        }
        Optional<Row> counts = table.possibleCounts().filter(first -> first.whole(0) == table.size() - 1);
        TableFormats body = counts.filter(first -> first.width() == 1)
                .map(first -> new TableFormats(table.below(first), input))
                .orElse(this);
        String format = guessByColumns(body);
        Optional<String> other =
                table.possibleCounts().flatMap(this::counted).filter(any -> format.equals(POINTS) || table.width() > 2);
        if (other.isPresent()) {
            throw input.error(
                    firstLine,
                    "this row may be data, or the counts of "
                            + (other.get().equals(ShopOrAssignment.SHOP) ? "a flow shop" : "an assignment")
                            + "; set " + Input.setting("format", other.get()) + ", or 'format: " + format + "'"
                            + (format.equals(POINTS)
                                    ? "; if it counts the rows and columns of points, 'header: true'"
                                    : ""));
        }
        if (format.equals(POINTS)
                && counts.filter(first -> first.width() == 2 && first.whole(0) > 1 && first.whole(1) == table.width())
                        .isPresent()) {
            throw input.error(
                    firstLine,
                    "this row may be a point, or the numbers of rows and columns; if it counts, set "
                            + Input.setting("header", "true") + ", and if not, 'format: points'");
        }
        return format;
    }

    /** Returns the format of a shop or an assignment that is too narrow to have a signature, if a first row fits one. */
    private Optional<String> counted(Row first) {
        long rows = table.size() - 1L;
        long items = first.whole(0);
        boolean shop = (items == rows && first.whole(1) == table.width())
                || (first.whole(1) == rows && items == table.width());
        boolean assignment = items == table.width()
                && rows == 2 * items
                && rows < table.head().size()
                && IntStream.range(0, (int) rows)
                        .allMatch(row -> table.head().get(row + 1).whole(row % table.width()) == 0);
        return Optional.of(shop ? ShopOrAssignment.SHOP : ShopOrAssignment.ASSIGNMENT)
                .filter(any -> (shop || assignment)
                        && first.width() == 2
                        && items > 1
                        && table.stream().allMatch(Row::isAllWhole));
    }

    /** The body is this table without a first line that counts its rows. */
    private String guessByColumns(TableFormats body) {
        List<Row> head = table.head();
        if (table.width() > 2) {
            boolean namesFirst = head.stream().noneMatch(row -> row.isNumber(0) || row.isNumber(1) || row.isNumber(3));
            return namesFirst ? EDGES : body.widePoints();
        }
        long numeric =
                head.stream().filter(row -> row.isNumber(0) && row.isNumber(1)).count();
        return 2 * numeric > head.size() ? body.pairsOfNumbers() : namedEdges();
    }

    /** More than two columns are points with ids or names, unless they could as well be a graph or have a third coordinate. */
    private String widePoints() {
        List<Row> head = table.head();
        if (table.header().isPresent() || !head.stream().allMatch(row -> row.whole(0) >= 0 && row.whole(1) >= 0)) {
            return POINTS;
        }
        boolean allWhole = head.stream().allMatch(Row::isAllWhole);
        Optional<Row> odd = head.stream()
                .filter(row -> row.width() != head.getFirst().width())
                .findFirst();
        if (allWhole && odd.isPresent()) {
            throw input.error(
                    odd.get().line(),
                    "this row is not as long as the first, so the table is neither points nor a square matrix. Mend the row, or if each"
                            + " row holds a vertex and then its neighbours, set " + Input.setting("format", ADJACENCY));
        }
        if (table.width() > 3) {
            return POINTS;
        }
        WholePairs pairs = WholePairs.of(table, Long.MAX_VALUE);
        long[] ids = table.stream().mapToLong(row -> row.whole(0)).toArray();
        boolean weights = head.stream().allMatch(row -> Decimals.parse(row.cell(2)) > 0);
        boolean distinctIds = Arrays.stream(ids).distinct().count() == ids.length;
        boolean likeEdges = pairs.size() == table.size() && pairs.loops() == 0 && !pairs.hasGaps() && pairs.isSimple();
        if (likeEdges && pairs.distinct() < 2 * pairs.size() && head.stream().noneMatch(row -> row.isNumber(2))) {
            throw input.error("its rows may be edges or points, each with a label; " + POINTS_OR_EDGES);
        }
        if (likeEdges && weights && !distinctIds) {
            return EDGES;
        }
        if (likeEdges && weights && pairs.distinct() <= table.size() + 1) {
            throw input.error(
                    "its rows may be weighted edges, or an id with x and y. For points, add the header 'id,x,y' or set "
                            + Input.setting("format", POINTS)
                            + "; to colour the graph, set 'format: edges'; for a tour over these edges, give a distance matrix");
        }
        LongSummaryStatistics range = Arrays.stream(ids).summaryStatistics();
        boolean likeIds = range.getMax() - range.getMin() < ids.length || (ids.length > 3 && pairs.isSortedByFirst());
        if (allWhole && !likeIds && distinctIds) {
            throw input.error(
                    "its first column may be ids or a coordinate, unless this is a matrix that is cut short; add the header 'id,x,y' or 'x,y,z'");
        }
        return POINTS;
    }

    /** Any two columns of text would pass for edges, so they must show a graph: some name comes twice. */
    private String namedEdges() {
        for (Row row : table.head()) {
            if (row.cells().stream().anyMatch(cell -> SYNTAX.matcher(cell).matches())) {
                throw input.error(
                        row.line(),
                        "this is in no format that obbo reads; save points as CSV under the header 'x,y', or edges under 'source,target'");
            }
        }
        Set<String> names = new HashSet<>();
        // One row is an edge, unless it is a header that has lost its data.
        boolean repeats =
                (table.size() == 1 && Column.NAME.in(table.head().getFirst()).isEmpty())
                        || table.stream().flatMap(row -> row.cells().stream()).anyMatch(name -> !names.add(name));
        long numbers = table.head().stream()
                .filter(row -> row.isNumber(0) != row.isNumber(1))
                .count();
        if (!repeats || numbers >= table.head().size() - (table.size() > 2 ? 1 : 0)) {
            throw input.error(
                    "its two columns show neither coordinates nor a graph. If they are edges, add the header 'source,target' or set "
                            + Input.setting("format", EDGES) + "; points need two columns of numbers");
        }
        return EDGES;
    }

    /** Vertices are numbered without gaps and are not joined to themselves. Coordinates care for neither. */
    private String pairsOfNumbers() {
        if (!table.stream().allMatch(Row::isAllWhole)) {
            return POINTS;
        }
        WholePairs pairs = WholePairs.of(table, Long.MAX_VALUE);
        int loops = pairs.loops();
        boolean meets = pairs.size() == 1 || pairs.distinct() < 2 * pairs.size();
        if (!pairs.hasGaps() && loops == 0 && meets) {
            return EDGES;
        }
        boolean scattered = 2L * pairs.distinct() <= pairs.greatest() - pairs.least() + 1;
        boolean likePoints =
                scattered || (pairs.hasGaps() && (loops > 0 || pairs.least() > 1)) || 4L * loops >= pairs.size();
        // Vertices with scattered numbers still come again and again, and at both ends.
        boolean reused = scattered && pairs.distinct() <= pairs.size() + 1 && !pairs.liesOnLattice();
        boolean likeEdges = loops == 0
                && 3L * pairs.shared() >= pairs.distinct()
                && (reused || (pairs.size() >= MANY_ROWS && pairs.isAscendingInRows()));
        if (likePoints && !likeEdges) {
            return POINTS;
        }
        throw input.error("its pairs of whole numbers may be points or the edges of a graph; " + POINTS_OR_EDGES);
    }
}
