package obbo.internal.problems.coloring;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Lines;

/** Reads DIMACS graphs, as text (.col) and binary (.col.b). */
final class DimacsReader {
    private static final int LONGEST_LENGTH = 9;

    private final Input input;
    private final GraphBuilder edges;
    private int headerLine;
    private int vertices;
    private long promised;

    private DimacsReader(Input input) {
        this.input = input;
        this.edges = new GraphBuilder(input);
    }

    static Parsed read(String text, Input input) {
        DimacsReader reader = new DimacsReader(input);
        reader.readLines(text);
        return reader.finish(false);
    }

    /** Tells whether bytes start as a binary graph does: a line with a length, then a line of the text format. */
    static boolean isBinary(byte[] bytes) {
        int digits = digits(bytes);
        return digits > 0
                && digits + 2 < bytes.length
                && bytes[digits] == '\n'
                && (bytes[digits + 1] == 'c' || bytes[digits + 1] == 'p')
                && Lines.isBlank((char) bytes[digits + 2]);
    }

    /** Reads the length of a text header, that header, and the lower triangle, each row padded to whole bytes. */
    static Parsed readBinary(byte[] bytes, Input input) {
        int digits = digits(bytes);
        int length = Integer.parseInt(new String(bytes, 0, digits, StandardCharsets.US_ASCII));
        int at = digits + 1 + length;
        if (at > bytes.length) {
            throw input.error("the binary graph is cut short inside its header");
        }
        DimacsReader reader = new DimacsReader(input);
        reader.readLines(new String(bytes, digits, length + 1, StandardCharsets.ISO_8859_1));
        for (int row = 0; row < reader.vertices; row++) {
            if (at + row / 8 >= bytes.length) {
                throw input.error("the binary graph is cut short at vertex " + (row + 1) + " of " + reader.vertices);
            }
            for (int column = 0; column <= row; column++) {
                if ((bytes[at + column / 8] & (0x80 >> (column % 8))) != 0) {
                    reader.edges.add(row, column);
                }
            }
            at += row / 8 + 1;
        }
        if (at < bytes.length) {
            throw input.error("the binary graph goes on after its last vertex; it may have been copied as text");
        }
        return reader.finish(true);
    }

    private static int digits(byte[] bytes) {
        int count = 0;
        while (count < Math.min(bytes.length, LONGEST_LENGTH) && bytes[count] >= '0' && bytes[count] <= '9') {
            count++;
        }
        return count;
    }

    private void readLines(String text) {
        Lines lines = new Lines(text, input);
        boolean titled = false;
        while (lines.next()) {
            String kind = lines.word().toLowerCase(Locale.ROOT);
            switch (kind) {
                case "p" -> readHeader(lines);
                case "e" -> readEdge(lines);
                case "n" ->
                    throw otherProblem(lines, "'n' lines weight the vertices, as in weighted or multi-colouring");
                case "f" -> throw otherProblem(lines, "'f' lines restrict a vertex's colours, as in list colouring");
                // The format's own notes on how a graph was generated.
                case "d", "v", "x" -> {}
                default -> {
                    if (kind.startsWith("c") || kind.startsWith("%")) {
                        continue;
                    }
                    if (headerLine > 0) {
                        throw lines.error("a line starts with " + Input.quote(kind)
                                + "; write an edge as 'e 1 2', and start a comment with 'c'");
                    }
                    if (!titled) {
                        input.warn(lines.line(), "text above the 'p' line is ignored");
                        titled = true;
                    }
                }
            }
        }
        if (headerLine == 0) {
            throw input.error("there is no line 'p edge VERTICES EDGES'; for a plain list of edges, set "
                    + Input.setting("format", "edges"));
        }
    }

    private void readHeader(Lines lines) {
        if (headerLine > 0) {
            throw lines.error("there is also a 'p' line on line " + headerLine + "; a file holds one graph");
        }
        String problem = lines.word().toLowerCase(Locale.ROOT);
        switch (problem) {
            case "edge", "edges", "col", "clq" -> {}
            case "band" -> throw otherProblem(lines, "'p band' is bandwidth colouring");
            default ->
                throw lines.error("the problem " + Input.quote(problem)
                        + " is not a graph to colour; expected 'p edge VERTICES EDGES'");
        }
        headerLine = lines.line();
        vertices =
                input.within(lines.whole("the number of vertices"), Limits.FEWEST_ITEMS, Limits.VERTICES, "vertices");
        promised = input.within(lines.whole("the number of edges"), 0, Limits.EDGES, "edges");
        if (problem.equals("clq") || input.name().toLowerCase(Locale.ROOT).contains(".clq")) {
            input.warn("this graph was made for the clique problem; obbo colours it, and looks for no clique");
        }
    }

    private void readEdge(Lines lines) {
        if (headerLine == 0) {
            throw lines.error("an edge comes before the line 'p edge VERTICES EDGES'; put that line first");
        }
        edges.add(vertex(lines), vertex(lines));
        if (lines.hasWord()) {
            throw otherProblem(
                    lines, Input.quote(lines.rest()) + " follows an edge, like a weight in bandwidth colouring");
        }
    }

    private int vertex(Lines lines) {
        long vertex = lines.whole("a vertex's number");
        if (vertex < 1 || vertex > vertices) {
            throw lines.error("there is no vertex " + vertex + "; by the 'p' line they are numbered 1 to " + vertices);
        }
        return (int) vertex - 1;
    }

    private static BadInputException otherProblem(Lines lines, String what) {
        return lines.error(what + "; obbo solves plain vertex colouring only");
    }

    /**
     * Published headers count lines, edges, or each edge twice. Any other count above the lines means a loss.
     *
     * @param whole whether the file's length shows that nothing is lost, as that of a bitmap does, which merges repeated edges
     */
    private Parsed finish(boolean whole) {
        Graph graph = edges.build(vertices);
        int listed = edges.listed();
        String counts = "the header promises " + promised + " edges, and " + listed + " are listed";
        if (promised == 2L * listed && listed > 0 && listed == graph.edges() + edges.loops()) {
            input.warn(headerLine, counts + "; it is taken to count each edge twice, as some published files do");
        } else if (promised > listed && !whole) {
            throw input.error(
                    headerLine, "the file is cut short: " + counts + "; if none is missing, correct the header");
        } else if (promised != listed && promised != graph.edges()) {
            input.warn(headerLine, counts + "; all are used");
        }
        return Coloring.parsed(graph, List.of());
    }
}
