package obbo.internal.problems.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import obbo.internal.problems.text.Decimals;

/**
 * Where a square matrix lies in a table.
 *
 * @param columns the table's columns that hold distances
 * @param headings their labels; empty if there are none
 * @param label the column that labels the rows, or -1
 * @param head the first rows of distances
 */
public record MatrixShape(List<Integer> columns, List<String> headings, int label, List<Row> head) {
    public static Optional<MatrixShape> of(DataTable table) {
        return byPosition(table)
                .filter(shape -> shape.isEvident(table))
                .or(() -> table.header().flatMap(header -> amongText(table, header)))
                .or(() -> byPosition(table));
    }

    /** Finds a matrix that fills the table, but for labels above it and to its left. */
    private static Optional<MatrixShape> byPosition(DataTable table) {
        List<Row> head = table.head();
        Optional<Row> header = table.header();
        int size = table.size();
        if (header.isEmpty() && size > 2 && numbersItsColumns(table)) {
            header = Optional.of(head.getFirst());
            head = head.subList(1, head.size());
            size--;
        }
        List<String> headings = header.map(Row::cells).orElse(List.of());
        int width = Math.max(table.width(), headings.size());
        int left = width == size + 1 || isText(head, 0) ? 1 : 0;
        // A lower triangle with an empty diagonal is one column short.
        boolean triangle = width == size + left - 1 && head.getFirst().width() <= left + 1 && size > 2;
        if (size < 2 || (width != size + left && !triangle) || (!headings.isEmpty() && headings.size() < size)) {
            return Optional.empty();
        }
        List<Integer> columns = IntStream.range(left, left + size).boxed().toList();
        List<String> above = headings.subList(Math.max(0, headings.size() - size), headings.size());
        return Optional.of(new MatrixShape(columns, above, left - 1, head));
    }

    /** Finds a matrix whose labels are not in the first column, or which has columns of notes. */
    private static Optional<MatrixShape> amongText(DataTable table, Row header) {
        List<Row> head = table.head();
        List<Integer> columns = header.columns(column -> head.stream().anyMatch(row -> isDistance(row.cell(column))));
        // Labels in the last column may have an empty heading.
        if (columns.size() != table.size() || table.width() > header.width() + 1) {
            return Optional.empty();
        }
        List<String> headings = columns.stream().map(header::cell).toList();
        return IntStream.rangeClosed(table.width() > header.width() ? header.width() : 0, header.width())
                .filter(label -> !columns.contains(label))
                .mapToObj(label -> new MatrixShape(columns, headings, label, head))
                .filter(MatrixShape::labelsMatch)
                .findFirst();
    }

    private static boolean isText(List<Row> head, int column) {
        return head.stream().noneMatch(row -> row.cell(column).isEmpty() || row.isNumber(column));
    }

    /** Recognises a header of numbers, such as {@code ,0,1,2} above labelled rows or {@code 1,2,3} above plain ones. */
    private static boolean numbersItsColumns(DataTable table) {
        Row first = table.head().getFirst();
        if (table.size() == table.width() + 1) {
            return counts(first.cells());
        }
        if (table.size() != table.width() || first.isNumber(0) || first.width() < table.width()) {
            return false;
        }
        // Otherwise the corner is one more cell of a diagonal that holds no numbers.
        return counts(first.cells().subList(1, first.width()))
                || !first.cell(0).equals(table.head().get(1).cell(1));
    }

    /** Tells whether cells count up from 0 or 1. */
    public static boolean counts(List<String> cells) {
        int start = cells.getFirst().equals("0") ? 0 : 1;
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(start + i)));
    }

    public int size() {
        return columns.size();
    }

    public String cell(Row row, int column) {
        return row.cell(columns.get(column));
    }

    /** Tells whether the table is a matrix, and not a list of points that happens to be square. */
    public boolean isEvident(DataTable table) {
        boolean numeric = isDistance(cell(head.get(0), 1)) || isDistance(cell(head.get(1), 0));
        if (labelsMatch()) {
            return numeric || head.get(0).isNumber(columns.get(0));
        }
        if (size() < 3 || table.hasHeader(row -> Column.namesPoints(row) || Column.namesEdges(row))) {
            return false;
        }
        List<String> firstColumn = head.stream().map(row -> row.cell(0)).toList();
        boolean idsOfThree = size() == 3
                && label < 0
                && counts(firstColumn)
                && !head.getFirst().cells().equals(firstColumn);
        return numeric && !idsOfThree && IntStream.range(0, head.size()).allMatch(this::hasIdleDiagonal);
    }

    private static boolean isDistance(String cell) {
        return DecimalMark.isNumber(cell) || Decimals.isInfinity(cell);
    }

    public boolean isZeroOnDiagonalOnly() {
        return IntStream.range(0, size())
                .allMatch(row -> IntStream.range(0, size())
                        .allMatch(column -> (isDistance(cell(head.get(row), column))
                                        || cell(head.get(row), column).isEmpty())
                                && (row == column)
                                        == cell(head.get(row), column).matches("[0.,]+")));
    }

    public boolean labelsMatch() {
        return label >= 0 && size() > 1 && head.stream().allMatch(row -> headings.contains(row.cell(label)));
    }

    /** A diagonal holds zeros, blanks, or a filler such as "-" or 9999. */
    private boolean hasIdleDiagonal(int row) {
        String cell = cell(head.get(row), row);
        return cell.matches("[^1-9\\p{L}]*+|0\\.0*+[eE].*|9{3,}|10{4,}")
                || IntStream.range(0, head.size()).allMatch(other -> cell.equals(cell(head.get(other), other)));
    }
}
