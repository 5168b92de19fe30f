package obbo.internal.problems.tsp;

import java.util.Arrays;
import java.util.List;
import obbo.internal.problems.family.FileContent;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.MatrixMarket;

/** Reads a Matrix Market file as distances. An entry that a sparse one leaves out is a missing road. */
final class MarketDistances {
    private MarketDistances() {}

    /** A dense matrix is taken for distances. A sparse one is nearly always a graph. */
    static boolean recognises(FileContent file) {
        return file.isText(text -> MatrixMarket.recognises(text) && !new MatrixMarket(text, file.input()).sparse());
    }

    static Parsed read(FileContent file) {
        Input input = file.input();
        MatrixMarket market = new MatrixMarket(file.text(), input);
        if (!market.hasRealValues()) {
            throw input.error("the entries of this matrix are no distances; to colour its graph, set "
                    + Input.setting("format", "edges"));
        }
        int size = input.within(market.size(), Limits.FEWEST_ITEMS, Limits.MATRIX_CITIES, "cities in a matrix");
        double[] cells = new double[size * size];
        Arrays.fill(cells, Double.POSITIVE_INFINITY);
        market.read((row, column, value) -> {
            cells[row * size + column] = value;
            if (market.mirrored()) {
                cells[column * size + row] = value;
            }
        });
        if (input.option("format").isEmpty() && Arrays.stream(cells).allMatch(cell -> cell == 0 || cell == 1)) {
            throw input.error("this matrix of 0 and 1 looks like a graph's adjacency matrix; to colour it, set "
                    + Input.setting("format", "edges") + ", and if these are distances, 'format: matrix'");
        }
        return Tsp.parsed(Matrix.of(size, cells, input), null, List.of(), input);
    }
}
