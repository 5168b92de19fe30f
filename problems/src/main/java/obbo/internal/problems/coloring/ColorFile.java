package obbo.internal.problems.coloring;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import obbo.api.problem.SolutionFormat;
import obbo.internal.problems.family.PlainSolutions;
import obbo.internal.problems.family.SolutionReader;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.Permutations;

/** A colour for each vertex, one a line. Any whole numbers will do, if neighbours differ. */
record ColorFile(Coloring coloring, String instance) implements SolutionFormat<int[]> {
    @Override
    public String extension() {
        return ".txt";
    }

    @Override
    public String write(int[] order) {
        return PlainSolutions.lines(coloring.colors(order), vertex -> vertex, coloring.names());
    }

    /** Returns the vertices by colour, an order that needs no more colours than the file has. */
    @Override
    public int[] read(Path file) {
        long[] colors = colors(file);
        return Permutations.sortedBy(colors.length, vertex -> (double) colors[vertex]);
    }

    /** The order may need fewer colours than the file, which is what the user asks about. */
    @Override
    public OptionalDouble ownCost(Path file) {
        return OptionalDouble.of((double) Arrays.stream(colors(file)).distinct().count());
    }

    private long[] colors(Path file) {
        SolutionReader reader = new SolutionReader(file, instance, coloring.size(), coloring.names());
        List<SolutionReader.Numeral> values = reader.oneEach("vertices", "colour");
        long[] colors = new long[values.size()];
        for (int vertex = 0; vertex < colors.length; vertex++) {
            SolutionReader.Numeral value = values.get(vertex);
            if (!Decimals.isWhole(value.number()) || value.number() < 0) {
                throw reader.error(value, Numbers.exact(value.number()) + " is no colour; use 1, 2, 3 and so on");
            }
            reader.checkName(value, "vertex", vertex);
            colors[vertex] = (long) value.number();
            for (int neighbor : coloring.graph().neighbors(vertex)) {
                if (neighbor < vertex && colors[neighbor] == colors[vertex]) {
                    throw reader.error(
                            value,
                            reader.describe("vertex", neighbor) + " and " + reader.describe("vertex", vertex)
                                    + " are neighbours and both have colour " + colors[vertex]);
                }
            }
        }
        return colors;
    }
}
