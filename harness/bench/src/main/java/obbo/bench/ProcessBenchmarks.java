package obbo.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import obbo.internal.report.stats.Sample;

/** What the harness itself costs, in whole processes. */
final class ProcessBenchmarks {
    private static final int CELLS = 20;

    private ProcessBenchmarks() {}

    /** Two threads against two processes of one thread, with as many runs each way. */
    static void threads() {
        double threads = tableVi(80, 2).seconds();
        long start = System.nanoTime();
        CompletableFuture<Command> other = CompletableFuture.supplyAsync(() -> tableVi(40, 1));
        tableVi(40, 1);
        other.join();
        double processes = Timing.secondsSince(start);
        Print.header("Table VI with 80 runs a cell", "Seconds", "Throughput");
        Print.row("two processes of one thread", Print.fixed(processes, 1), "1.00");
        Print.row("one process of two threads", Print.fixed(threads, 1), Print.fixed(processes / threads, 2));
    }

    private static Command tableVi(int runs, int threads) {
        return Command.obbo("run", Products.TABLE_VI, "--runs", runs, "--threads", threads, "--out", Command.scratch());
    }

    /** Many short runs, and one very long one. */
    static void scale() {
        Print.header("Runs, one thread", "Run and report, s", "Harness, ms per run", "Resume, s", "Report, s");
        for (int runs : List.of(10_000, 100_000)) {
            Path out = Command.scratch();
            double seconds = shortRuns(runs, out).seconds();
            double searching = Command.sum(out.resolve("timings.csv"), "seconds");
            Print.row(
                    Print.fixed(runs, 0),
                    Print.fixed(seconds, 1),
                    Print.fixed(1000 * (seconds - searching) / runs, 2),
                    // A hundredth more, so that there is something to do.
                    Print.fixed(shortRuns(runs + runs / 100, out).seconds(), 1),
                    Print.fixed(Command.obbo("report", out).seconds(), 1));
        }
        Print.header("Generations on vm1084", "Seconds", "Journal, KB", "Rows of `curves.csv`");
        for (int generations : List.of(10_000, 1_000_000)) {
            Path out = Command.scratch();
            Command run = Command.obbo(
                    "compare", "vm1084", "--opposition=none", "--runs=1", "--generations", generations, "--out", out);
            long bytes = Stream.of(out.resolve("journal").toFile().listFiles())
                    .mapToLong(file -> file.length())
                    .sum();
            Print.row(
                    Print.fixed(generations, 0),
                    Print.fixed(run.seconds(), 1),
                    Print.fixed(bytes / 1024.0, 0),
                    Print.fixed(Command.lines(out.resolve("curves.csv")).size() - 1, 0));
        }
    }

    private static Command shortRuns(int runs, Path out) {
        Stream<Object> grid = Stream.of("compare", "burma14", "ulysses22", "bays29", "att48", "berlin52");
        Stream<Object> options = Stream.of("--opposition=none,cw,ccw,random", "--generations=5", "--threads=1");
        return Command.obbo(Stream.of(grid, options, Stream.<Object>of("--runs", runs / CELLS, "--out", out))
                .flatMap(words -> words)
                .toArray());
    }

    /** The commands that a user waits for. */
    static void start() {
        Path quickstart = Path.of("configs", "quickstart.yaml");
        Path out = Command.scratch();
        Command.obbo("run", quickstart, "--out", out);
        String id = Command.lines(out.resolve("runs.csv")).getLast().split(",")[0];
        Print.header("Command", "Seconds, median of 5");
        median("`obbo rerun` of one run", () -> Command.obbo("rerun", out, id));
        median("`obbo run configs/quickstart.yaml`", () -> Command.obbo("run", quickstart, "--out", Command.scratch()));
    }

    private static void median(String name, Supplier<Command> command) {
        Sample seconds = new Sample(
                Stream.generate(command).limit(5).mapToDouble(Command::seconds).toArray());
        Print.row(name, Print.fixed(seconds.median(), 2));
    }
}
