package obbo.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.util.WholeFiles;

/** How the readers' time and memory grow from a file of a usual size to one with ten times the points or edges. */
public final class ReadersBenchmark {
    private static final int USUAL = 20_000;
    private static final int DEGREE = 4;
    private static final int LEAST_HEAP = 8;

    private ReadersBenchmark() {}

    static void run() {
        Print.header(
                "Format",
                "Large file, MB",
                "Its time, s",
                "Times the small file's",
                "Least heap, MB",
                "Times the small file's");
        for (String format : List.of("json", "geojson", "xlsx", "mtx", "graphml", "adjlist", "counted")) {
            Path small = write(format, USUAL);
            Path large = write(format, 10 * USUAL);
            double seconds = seconds(large);
            int heap = leastHeap(large);
            Print.row(
                    format,
                    Print.fixed(large.toFile().length() / 1e6, 1),
                    Print.fixed(seconds, 2),
                    Print.fixed(seconds / seconds(small), 1),
                    Print.fixed(heap, 0),
                    Print.fixed((double) heap / leastHeap(small), 1));
        }
    }

    private static double seconds(Path file) {
        return Timing.of(seed -> Products.SETUP
                        .catalog()
                        .load(Catalog.file(file))
                        .problem()
                        .size())
                .seconds();
    }

    /** Returns the first heap that is enough, in steps of a quarter. */
    private static int leastHeap(Path file) {
        int megabytes = LEAST_HEAP;
        while (!Command.java("-Xmx" + megabytes + "m", ReadersBenchmark.class, file)
                .output()
                .equals("true")) {
            megabytes += megabytes / 4;
        }
        return megabytes;
    }

    /** Takes a file, and prints whether it can be read in this heap. */
    public static void main(String[] arguments) {
        try {
            System.out.println(Products.SETUP
                            .catalog()
                            .load(Catalog.file(Path.of(arguments[0])))
                            .problem()
                            .size()
                    > 0);
        } catch (BadInputException e) {
            System.out.println(false);
        }
    }

    private static Path write(String format, int count) {
        Path file = Command.scratch().resolve("instance." + format);
        WholeFiles.write(file, out -> {
            if (format.equals("xlsx")) {
                writeWorkbook(count, out);
            } else {
                out.write(text(format, count).getBytes(StandardCharsets.UTF_8));
            }
        });
        return file;
    }

    private static String text(String format, int count) {
        int vertices = count / DEGREE;
        // Each vertex is joined to the next few round a circle.
        IntFunction<Integer> from = edge -> edge / DEGREE + 1;
        IntFunction<Integer> to = edge -> (edge / DEGREE + edge % DEGREE + 1) % vertices + 1;
        return switch (format) {
            case "json" ->
                "[" + lines(count, i -> "{\"x\": " + coordinate(i) + ", \"y\": " + coordinate(-i) + "},") + "]";
            case "geojson" ->
                "["
                        + lines(
                                count,
                                i -> "{\"type\": \"Feature\", \"geometry\": {\"type\": \"Point\", \"coordinates\": ["
                                        + coordinate(i) + ", " + coordinate(-i) + "]}},")
                        + "]";
            case "mtx" ->
                "%%MatrixMarket matrix coordinate pattern general\n" + vertices + " " + vertices + " " + count + "\n"
                        + lines(count, i -> from.apply(i) + " " + to.apply(i));
            case "graphml" ->
                "<graphml><graph>" + lines(vertices, i -> "<node id='" + (i + 1) + "'/>")
                        + lines(count, i -> "<edge source='" + from.apply(i) + "' target='" + to.apply(i) + "'/>")
                        + "</graph></graphml>";
            case "adjlist" ->
                lines(
                        vertices,
                        i -> (i + 1)
                                + IntStream.range(0, DEGREE)
                                        .mapToObj(k -> " " + to.apply(i * DEGREE + k))
                                        .collect(Collectors.joining()));
            default -> vertices + " " + count + "\n" + lines(count, i -> from.apply(i) + " " + to.apply(i));
        };
    }

    private static void writeWorkbook(int count, OutputStream out) throws IOException {
        org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(out, "obbo", "1.0");
        org.dhatim.fastexcel.Worksheet sheet = workbook.newWorksheet("points");
        sheet.value(0, 0, "x");
        sheet.value(0, 1, "y");
        for (int i = 0; i < count; i++) {
            sheet.value(i + 1, 0, coordinate(i));
            sheet.value(i + 1, 1, coordinate(-i));
        }
        workbook.finish();
    }

    private static double coordinate(int seed) {
        return new SplittableRandom(seed).nextInt(900_000) / 1e4;
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }
}
