package obbo.internal.problems.coloring;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import obbo.api.problem.Canvas;
import obbo.api.problem.Objective;
import obbo.api.problem.SolutionFormat;
import obbo.internal.problems.family.BenchmarkSeries;
import obbo.internal.problems.family.FileContent;
import obbo.internal.problems.family.FileFormat;
import obbo.internal.problems.family.GeneratedSeries;
import obbo.internal.problems.family.PublishedFamily;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Lines;
import obbo.internal.problems.text.MatrixMarket;
import obbo.internal.problems.text.Signatures;

/** Vertex colouring. */
public final class ColoringFamily extends PublishedFamily<Coloring> {
    public static final ColoringFamily INSTANCE = new ColoringFamily();

    private ColoringFamily() {
        super("coloring", new Objective(false, "colour count", "fewer colours", "more colours"));
    }

    @Override
    public List<FileFormat> formats() {
        return List.of(
                new FileFormat(
                        "dimacs",
                        DimacsReader::isBinary,
                        file -> file.hasEarlyLine(ColoringFamily::isProblemLine),
                        List.of(".col", ".col.b", ".clq", ".clq.b"),
                        ColoringFamily::readDimacs),
                FileFormat.of("graphml", file -> file.isText(Signatures::isXml), List.of(), GraphMlReader::read),
                FileFormat.of(
                        "edges",
                        file -> file.isText(MatrixMarket::recognises),
                        List.of(".edges", ".edgelist"),
                        ColoringFamily::readEdges),
                FileFormat.of("adjacency", file -> false, List.of(".adjlist"), ColoringFamily::readAdjacency));
    }

    /** A list is read from the bare rows. A row that repeats a cell shows that they may be a matrix instead. */
    private static Parsed readAdjacency(FileContent file) {
        boolean repeats = file.rows().stream()
                .limit(10)
                .anyMatch(row -> !row.isComment() && Set.copyOf(row.cells()).size() < row.width());
        return (repeats ? AdjacencyMatrix.of(file.table()) : Optional.<AdjacencyMatrix>empty())
                .map(matrix -> matrix.read(file.input()))
                .orElseGet(() -> AdjacencyReader.read(file.rows(), file.input()));
    }

    private static Parsed readEdges(FileContent file) {
        if (file.isText(Signatures::isXml)) {
            return GraphMlReader.read(file);
        }
        return file.isText(MatrixMarket::recognises)
                ? MarketGraph.read(file)
                : EdgeListReader.read(file.table(), file.input());
    }

    @Override
    public String describe(Coloring coloring) {
        int edges = coloring.graph().edges();
        return "a graph of " + coloring.size() + " vertices and " + edges + (edges == 1 ? " edge" : " edges");
    }

    /** Tells whether a line is like {@code p edge 25 160}. */
    private static boolean isProblemLine(Lines line) {
        if (!line.word().equalsIgnoreCase("p")) {
            return false;
        }
        List<String> words = List.of(line.word(), line.word(), line.word());
        return !isNumber(words.get(0)) && isNumber(words.get(1)) && isNumber(words.get(2));
    }

    private static boolean isNumber(String word) {
        return !Double.isNaN(Decimals.parse(word));
    }

    private static Parsed readDimacs(FileContent file) {
        return DimacsReader.isBinary(file.bytes())
                ? DimacsReader.readBinary(file.bytes(), file.input())
                : DimacsReader.read(file.text(), file.input());
    }

    @Override
    public List<String> extensions() {
        return List.of(".col", ".col.b", ".clq", ".clq.b", ".csv", ".tsv", ".edges", ".edgelist");
    }

    @Override
    public List<BenchmarkSeries> benchmarks() {
        return List.of(
                new GeneratedSeries("queenK_K", GeneratedGraphs::queen),
                new GeneratedSeries("mycielK", GeneratedGraphs::mycielski));
    }

    @Override
    public Optional<SolutionFormat<int[]>> solutionFormat(Coloring coloring, String instance) {
        return Optional.of(new ColorFile(coloring, instance));
    }

    @Override
    public void draw(Coloring coloring, int[] order, Canvas canvas) {
        CircleLayout.draw(coloring.graph(), coloring.colors(order), canvas);
    }
}
