package obbo.internal.problems.coloring;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.sheet.Column;
import obbo.internal.problems.sheet.DataTable;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Input;

/** Reads a table with an edge on each row, between vertices that have numbers or names. */
record EdgeListReader(DataTable table, Input input, NamedGraph graph) {

    static Parsed read(DataTable table, Input input) {
        Optional<CountedEdges> counted = CountedEdges.of(table, input);
        DataTable edges = counted.map(CountedEdges::edges).orElse(table);
        EdgeListReader reader = new EdgeListReader(edges, input, new NamedGraph(input));
        reader.readRows();
        Parsed parsed = reader.graph.finish(
                counted.isPresent() ? used -> counted.get().numbers() : EdgeListReader::withGapsFilled);
        reader.warnOfPossibleHeader(((Coloring) parsed.problem()).graph());
        return parsed;
    }

    private void readRows() {
        Optional<Row> header = table.header().filter(Column::namesEdges);
        int source = header.map(row -> Column.SOURCE.in(row).getFirst()).orElse(0);
        int target = header.map(row -> Column.TARGET.in(row).getFirst()).orElse(1);
        boolean ignoring = false;
        boolean lone = false;
        for (Row row : table.data()) {
            // NetworkX ends each edge with its attributes, even if there are none.
            int cells = row.filled() - (row.cells().getLast().equals("{}") ? 1 : 0);
            if (header.isPresent()) {
                table.checkWidth(row, header.get().width());
            }
            if (cells > 2 && !ignoring) {
                ignoreOtherCells(row, header);
                ignoring = true;
            }
            if (row.cell(source).isEmpty() || (row.cell(target).isEmpty() && cells > 1)) {
                throw input.error(row.line(), "an end of this edge is missing; fill it in or remove the row");
            }
            graph.vertex(row.cell(source));
            if (!row.cell(target).isEmpty()) {
                graph.addEdge(row.cell(source), row.cell(target));
            } else if (!lone) {
                input.warn(
                        row.line(),
                        Input.quote(row.cell(source)) + " stands alone, and is taken for a vertex, not an edge");
                lone = true;
            }
        }
        if (!graph.hasEdges()) {
            throw input.error("no row holds an edge; give each row the two ends of one");
        }
    }

    private void ignoreOtherCells(Row row, Optional<Row> header) {
        boolean weighted = header.isEmpty()
                || header.get().cells().stream()
                        .anyMatch(cell -> cell.matches("(?i).*(weight|dist|cost|length|time|km).*"));
        if (weighted && input.option("format").isEmpty()) {
            throw input.error(
                    row.line(),
                    "this row has more than the two ends of an edge. If the rest is a weight and the graph is to be coloured, set "
                            + Input.setting("format", "edges")
                            + (header.isEmpty() ? "; if it lists more neighbours, 'format: adjacency'" : "")
                            + ". Quote names that hold spaces. For a tour over weighted edges, give a distance matrix");
        }
        input.warn(row.line(), "only the two ends of each edge are used; weights and other columns are ignored");
    }

    /** Between names, a header such as "person,friend" shows only as an edge that touches no other. */
    private void warnOfPossibleHeader(Graph built) {
        Row first = table.head().getFirst();
        boolean undecided =
                table.header().isEmpty() && input.option("header").isEmpty() && table.size() > 1 && first.whole(0) < 0;
        if (undecided && Arrays.equals(built.neighbors(0), new int[] {1}) && built.neighbors(1).length == 1) {
            input.warn(
                    first.line(),
                    Input.quote(String.join(" ", first.cells()))
                            + " is read as an edge; if it is a header, write 'source,target' or set "
                            + Input.setting("header", "true"));
        }
    }

    /** A number that is skipped is a vertex with no edge, unless most are skipped. */
    private static long[] withGapsFilled(long[] used) {
        long highest = used[used.length - 1];
        return highest <= Math.min(2L * used.length, Limits.VERTICES - 1)
                ? LongStream.rangeClosed(Math.min(used[0], 1), highest).toArray()
                : used;
    }
}
