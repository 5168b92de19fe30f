package obbo.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import obbo.internal.problems.util.Numbers;

/** L-SHADE on CEC 2017 in 30 dimensions, beside a third party's runs. The faster checks of published results are tests. */
final class PublishedBenchmark {
    private static final String TABLE = "published/lshade-cec2017-thirdparty.tsv";
    private static final int RUNS = 51;

    /** The suite's rules count a smaller error as 0. */
    private static final double PRECISION = 1e-8;

    private PublishedBenchmark() {}

    static void run() {
        Path table = Path.of(Objects.requireNonNullElse(System.getenv("OBBO_INSTANCES"), ""))
                .resolve(TABLE);
        if (!Files.exists(table)) {
            System.out.println("Skipped: OBBO_INSTANCES names no folder with " + TABLE + ".");
            return;
        }
        Path out = Command.scratch();
        Command.obbo(
                "compare",
                "cec2017-d30",
                "--algorithm",
                "l-shade",
                "--opposition",
                "none",
                "--runs",
                RUNS,
                "--evaluations",
                300_000,
                "--target",
                "precision",
                "--out",
                out);
        Map<String, String[]> ours = new HashMap<>();
        Command.lines(out.resolve("summary.csv")).forEach(line -> ours.put(line.split(",", 2)[0], line.split(",", -1)));
        Print.header("Function", "Mean error", "Published", "Standard errors apart");
        for (String line : Command.lines(table)) {
            // Function, dimension, runs, mean, median and standard deviation.
            String[] theirs = line.split("\t", -1);
            String[] summary = ours.get("cec2017-f" + theirs[0] + "-d" + theirs[1]);
            if (summary != null) {
                double mean = Double.parseDouble(summary[3]) - 100 * Integer.parseInt(theirs[0]);
                double published = Double.parseDouble(theirs[3]);
                double error = Math.hypot(
                        Double.parseDouble(summary[4]) / Math.sqrt(RUNS),
                        Double.parseDouble(theirs[5]) / Math.sqrt(Double.parseDouble(theirs[2])));
                // The published means have five digits.
                boolean equal = Math.abs(mean - published) <= Math.max(PRECISION, 0.5e-4 * published);
                Print.row(
                        theirs[0],
                        Numbers.rounded(mean, 5),
                        theirs[3],
                        Print.fixed(equal ? 0 : (mean - published) / error, 1));
            }
        }
    }
}
