package obbo.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.api.Experiment;
import obbo.api.problem.Problem;
import obbo.api.problem.ProblemSource;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.util.WholeFiles;
import obbo.internal.report.stats.Sample;

/** What it costs to ask a program, and how many runs can wait at once. */
public final class ProgramsBenchmark {
    private static final Path EXAMPLES = Path.of("examples", "programs");
    private static final int EVALUATIONS = 100_000;
    private static final int DIMENSIONS = 10;
    private static final int ROUNDS = 7;

    private static final int IN_PROGRESS = 1000;
    private static final int SLEEP_MILLIS = 20;

    private ProgramsBenchmark() {}

    /** Runs a benchmark that sets obbo beside a Python script. */
    static void inPython(String script) {
        System.out.println("\n"
                + Command.run(List.of("python3", "harness/bench/src/main/python/" + script))
                        .output());
    }

    /** The second of two runs counts on each side, since it finds the program started and the code compiled. */
    static void roundTrip() {
        double[] bare = new double[ROUNDS];
        double[] ours = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            bare[round] = barePipe();
            Path out = Command.scratch();
            Command.obbo(
                    "compare",
                    "valley",
                    "--read",
                    "command=python3 valley.py",
                    "--read",
                    "directory=" + EXAMPLES,
                    "--read",
                    "dimensions=" + DIMENSIONS,
                    "--read=lower=-5",
                    "--read=upper=5",
                    "--algorithm=random-search",
                    "--evaluations",
                    EVALUATIONS,
                    "--runs=2",
                    "--threads=1",
                    "--allow-commands",
                    "--out",
                    out);
            ours[round] = Command.column(out.resolve("timings.csv"), "seconds").toArray()[1];
        }
        Print.header("Round trip to `valley.py`", "µs, median of " + ROUNDS, "Times the bare pipe's");
        Print.row("A bare pipe", Print.fixed(1e6 * median(bare) / EVALUATIONS, 1), "1.00");
        Print.row(
                "obbo", Print.fixed(1e6 * median(ours) / EVALUATIONS, 1), Print.fixed(median(ours) / median(bare), 2));
    }

    private static double median(double[] values) {
        return new Sample(values).median();
    }

    /** Writes lines that were made beforehand, and reads the answers without parsing them. */
    private static double barePipe() {
        SplittableRandom random = new SplittableRandom(1);
        List<byte[]> lines = Stream.generate(() -> random.doubles(DIMENSIONS, -5, 5)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" ", "", "\n"))
                        .getBytes(StandardCharsets.UTF_8))
                .limit(1000)
                .toList();
        try {
            Process process = new ProcessBuilder("python3", "valley.py")
                    .directory(EXAMPLES.toFile())
                    .start();
            try (OutputStream out = process.getOutputStream();
                    BufferedReader in = process.inputReader(StandardCharsets.UTF_8)) {
                long start = 0;
                for (int i = -EVALUATIONS; i < EVALUATIONS; i++) {
                    start = i == 0 ? System.nanoTime() : start;
                    out.write(lines.get(Math.floorMod(i, lines.size())));
                    out.flush();
                    Objects.requireNonNull(in.readLine(), "valley.py has ended");
                }
                return Timing.secondsSince(start);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void waiting() {
        Print.header(
                "Runs in progress", "Share of the ideal throughput", "With planning and report", "Most system threads");
        System.out.println(Command.java("-Xms512m", ProgramsBenchmark.class).output());
    }

    /** Stands for a cost that a server works out. It notes when it was first and last asked. */
    private record Sleeping(LongAccumulator first, LongAccumulator last) implements VectorProblem, ProblemSource {
        @Override
        public Optional<Problem<?>> named(String name) {
            return name.equals("sleeping") ? Optional.of(this) : Optional.empty();
        }

        @Override
        public int size() {
            return DIMENSIONS;
        }

        @Override
        public double lower(int coordinate) {
            return -1;
        }

        @Override
        public double upper(int coordinate) {
            return 1;
        }

        @Override
        public double cost(double[] x) {
            if (Thread.currentThread().isVirtual()) {
                first.accumulate(System.nanoTime());
                try {
                    Thread.sleep(SLEEP_MILLIS);
                } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                }
                last.accumulate(System.nanoTime());
            }
            return x[0] * x[0];
        }
    }

    /** Makes the waiting runs in a process of their own, whose threads Linux lists. */
    public static void main(String[] arguments) {
        int runs = 3 * IN_PROGRESS;
        int evaluations = 250;
        Path grid = Command.scratch().resolve("grid.yaml");
        WholeFiles.write(
                grid,
                "{runs: " + runs + ", budget: {evaluations: " + evaluations
                        + "}, instances: sleeping, variants: {algorithm: de}}");
        AtomicInteger mostThreads = new AtomicInteger();
        Thread.ofPlatform().daemon().start(() -> {
            while (true) {
                mostThreads.accumulateAndGet(
                        Objects.requireNonNull(new File("/proc/self/task").list()).length, Math::max);
                LockSupport.parkNanos(50_000_000);
            }
        });
        Sleeping problem = new Sleeping(
                new LongAccumulator(Math::min, Long.MAX_VALUE), new LongAccumulator(Math::max, Long.MIN_VALUE));
        long start = System.nanoTime();
        Experiment.of(grid)
                .problems(problem)
                .threads(IN_PROGRESS)
                .out(Command.scratch())
                .run();
        double ideal = 1e-3 * SLEEP_MILLIS * evaluations * runs / IN_PROGRESS;
        Print.row(
                Print.fixed(IN_PROGRESS, 0),
                Print.fixed(
                                100
                                        * ideal
                                        / (1e-9
                                                * (problem.last().get()
                                                        - problem.first().get())),
                                0) + "%",
                Print.fixed(100 * ideal / Timing.secondsSince(start), 0) + "%",
                mostThreads.toString());
    }
}
