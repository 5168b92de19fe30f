package obbo.internal.problems.coloring;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import obbo.internal.problems.family.FileContent;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.MatrixMarket;

/** Reads a Matrix Market file as the graph that has an edge for each entry off the diagonal which is not zero. */
final class MarketGraph {
    private MarketGraph() {}

    static Parsed read(FileContent file) {
        Input input = file.input();
        MatrixMarket market = new MatrixMarket(file.text(), input);
        GraphBuilder edges = new GraphBuilder(input);
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        market.read((row, column, value) -> {
            if (row != column && value != 0) {
                edges.add(row, column);
                values.accept(value);
            }
        });
        Graph graph = edges.build(market.size());
        if (values.getMin() < 1 || values.getMax() > 1) {
            if (graph.isComplete()
                    && market.hasRealValues()
                    && input.option("format").isEmpty()) {
                throw input.error("every pair has a value, so these may be distances; for a tour, set "
                        + Input.setting("format", "matrix") + ", and to colour the graph, 'format: edges'");
            }
            input.warn("the values are ignored; if they are the lengths of roads, set "
                    + Input.setting("format", "matrix"));
        }
        return Coloring.parsed(graph, List.of());
    }
}
