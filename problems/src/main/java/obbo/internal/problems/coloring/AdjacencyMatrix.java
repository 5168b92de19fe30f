package obbo.internal.problems.coloring;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.sheet.DataTable;
import obbo.internal.problems.sheet.MatrixShape;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Input;

/** A square table that has a 1 for each edge, and 0 or nothing elsewhere. */
record AdjacencyMatrix(DataTable table, MatrixShape shape) {
    private static final Pattern ONE = Pattern.compile("1([.,]0*+([eE]\\+?0+)?)?");
    private static final Pattern ZERO = Pattern.compile("|-|0([.,]0*+([eE]\\+?0+)?)?");

    static Optional<AdjacencyMatrix> of(DataTable table) {
        // Two vertices with the numbers 0 and 1 would be the same graph as a list.
        return MatrixShape.of(table)
                .filter(shape -> shape.size() > 2
                        && shape.isEvident(table)
                        && table.head().getLast().width() >= shape.size())
                .map(shape -> new AdjacencyMatrix(table, shape))
                .filter(matrix -> matrix.shape.head().stream()
                        .allMatch(row -> matrix.firstOtherCell(row).isEmpty()));
    }

    private Optional<String> firstOtherCell(Row row) {
        return IntStream.range(0, shape.size())
                .mapToObj(column -> shape.cell(row, column))
                .filter(cell ->
                        !ONE.matcher(cell).matches() && !ZERO.matcher(cell).matches())
                .findFirst();
    }

    Parsed read(Input input) {
        List<Row> rows = table.stream()
                .dropWhile(row -> row.line() < shape.head().getFirst().line())
                .toList();
        List<String> names = shape.label() >= 0
                ? rows.stream().map(row -> row.cell(shape.label())).toList()
                : shape.headings().isEmpty()
                        ? IntStream.rangeClosed(1, rows.size())
                                .mapToObj(Integer::toString)
                                .toList()
                        : shape.headings();
        // Columns go by their labels, since sorting a sheet moves its rows alone.
        List<String> columns = Set.copyOf(shape.headings()).equals(Set.copyOf(names)) ? shape.headings() : names;
        NamedGraph graph = new NamedGraph(input);
        if (names.stream().mapToInt(graph::vertex).distinct().count() < names.size()) {
            throw input.error("two rows of this matrix have the same label; give each its own");
        }
        for (int from = 0; from < rows.size(); from++) {
            Row row = rows.get(from);
            Optional<String> other = firstOtherCell(row);
            if (other.isPresent()) {
                throw input.error(row.line(), "expected 0 or 1, but found " + Input.quote(other.get()));
            }
            for (int column = 0; column < shape.size(); column++) {
                if (ONE.matcher(shape.cell(row, column)).matches()) {
                    graph.addEdge(names.get(from), columns.get(column));
                }
            }
        }
        return graph.finish();
    }
}
