package obbo.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.util.WholeFiles;

/** {@code obbo tune} beside irace, which drives {@code obbo solve}. Both have the same runs, instances and ranges. */
final class TuneBenchmark {
    private static final int RUNS = 1000;
    private static final int WINNERS = 5;

    /** A setting in both tools' words. The last three are irace's. */
    private record Range(String key, String yaml, String type, String values, String condition) {}

    private record Scenario(String algorithm, String training, String test, int evaluations, List<Range> ranges) {}

    private static final List<Scenario> SCENARIOS = List.of(
            new Scenario(
                    "bbo",
                    "st70 kroC100 ch130",
                    "berlin52 kroA150 lin105",
                    25_000,
                    List.of(choice("opposition", "none, cw, toward-best"), population(2), jumpingRate())),
            new Scenario(
                    "ea",
                    "ta031 ta041 ta051",
                    "ta032 ta042 ta052",
                    5000,
                    List.of(
                            choice("opposition", "none, reverse"),
                            choice("moves", "inversion, swap, insertion"),
                            population(1),
                            jumpingRate())),
            new Scenario(
                    "de",
                    "rastrigin-20 rosenbrock-20 ackley-20",
                    "rastrigin-30 rosenbrock-30 griewank-30",
                    10_000,
                    List.of(population(4), real("differential-weight", "0.1", ""), real("crossover-rate", "0", ""))));

    private TuneBenchmark() {}

    private static Range choice(String key, String values) {
        return new Range(key, "[" + values + "]", "c", values, "");
    }

    private static Range population(int least) {
        return new Range("population", "{from: " + least + ", to: 500, scale: log}", "i,log", least + ", 500", "");
    }

    private static Range real(String key, String least, String condition) {
        return new Range(key, "{from: " + least + ", to: 1}", "r", least + ", 1", condition);
    }

    private static Range jumpingRate() {
        return real("jumping-rate", "0", "| opposition != \"none\"");
    }

    static void run() {
        Print.header(
                "Algorithm",
                "Default",
                "Five `tune` winners",
                "Their median",
                "irace, s",
                "`tune`, s",
                "Share of the time");
        for (Scenario scenario : SCENARIOS) {
            Command irace = irace(scenario);
            double theirs = score(scenario, iraceWinner(irace.output()));
            double[] ours = new double[WINNERS];
            double seconds = 0;
            for (int seed = 1; seed <= WINNERS; seed++) {
                Path out = Command.scratch();
                seconds += Command.obbo("tune", tuningFile(scenario), "--seed", seed, "--out", out)
                                .seconds()
                        / WINNERS;
                ours[seed - 1] = score(scenario, ourWinner(out)) / theirs;
            }
            Arrays.sort(ours);
            Print.row(
                    scenario.algorithm(),
                    Print.fixed(score(scenario, List.of()) / theirs, 3),
                    Arrays.stream(ours).mapToObj(ratio -> Print.fixed(ratio, 3)).collect(Collectors.joining(", ")),
                    Print.fixed(ours[WINNERS / 2], 3),
                    Print.fixed(irace.seconds(), 0),
                    Print.fixed(seconds, 1),
                    Print.fixed(seconds / irace.seconds(), 3));
        }
    }

    private static Path tuningFile(Scenario scenario) {
        Path file = Command.scratch().resolve("tune.yaml");
        WholeFiles.write(
                file,
                "instances: [" + scenario.training().replace(" ", ", ") + "]\ntest: ["
                        + scenario.test().replace(" ", ", ")
                        + "]\nbudget: {evaluations: " + scenario.evaluations() + "}\ntune:\n  runs: " + RUNS
                        + "\n  algorithm: " + scenario.algorithm() + "\n"
                        + scenario.ranges().stream()
                                .map(range -> "  " + range.key() + ": " + range.yaml() + "\n")
                                .collect(Collectors.joining()));
        return file;
    }

    private static Command irace(Scenario scenario) {
        Path folder = Command.scratch().toAbsolutePath();
        // irace puts the rest of an instance's line before the switches.
        WholeFiles.write(
                folder.resolve("instances.txt"),
                Stream.of(scenario.training().split(" "))
                        .map(name -> name + " --algorithm=" + scenario.algorithm() + " --evaluations="
                                + scenario.evaluations() + "\n")
                        .collect(Collectors.joining()));
        WholeFiles.write(
                folder.resolve("parameters.txt"),
                scenario.ranges().stream()
                        .map(range -> range.key().replace('-', '_') + " \"--set=" + range.key() + "=\" " + range.type()
                                + " (" + range.values() + ") " + range.condition() + "\n")
                        .collect(Collectors.joining()));
        Path example = Path.of("examples", "irace").toAbsolutePath();
        return Command.run(
                List.of("Rscript", "-e", "irace::irace.cmdline()"),
                "--scenario",
                example.resolve("scenario.txt"),
                "--parameter-file",
                folder.resolve("parameters.txt"),
                "--train-instances-file",
                folder.resolve("instances.txt"),
                "--max-experiments",
                RUNS,
                "--seed",
                1,
                "--parallel",
                Runtime.getRuntime().availableProcessors());
    }

    private static List<String> iraceWinner(String output) {
        return output.lines()
                .dropWhile(line -> !line.startsWith("# Best configurations as commandlines"))
                .skip(1)
                .limit(1)
                .flatMap(line -> Stream.of(line.strip().split(" +")).skip(1))
                .toList();
    }

    private static List<String> ourWinner(Path out) {
        List<String> lines = Command.lines(out.resolve("candidates.csv"));
        String[] keys = lines.getFirst().split(",", -1);
        String[] values = lines.stream()
                .filter(line -> line.contains(",won,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        return IntStream.range(List.of(keys).indexOf("result") + 1, keys.length)
                .filter(column -> !values[column].isEmpty())
                .mapToObj(column -> "--set=" + keys[column] + "=" + values[column])
                .toList();
    }

    /** Returns the geometric mean of 100 runs on each test instance, with seeds that neither tool has used. */
    private static double score(Scenario scenario, List<String> switches) {
        Path out = Command.scratch();
        List<Object> words = new ArrayList<>(
                List.of("compare", "--algorithm", scenario.algorithm(), "--evaluations", scenario.evaluations()));
        words.addAll(List.of("--runs", 100, "--seed", 1000, "--out", out));
        words.addAll(List.of(scenario.test().split(" ")));
        words.addAll(switches);
        if (switches.stream().noneMatch(word -> word.contains("opposition="))) {
            words.add("--opposition=none");
        }
        Command.obbo(words.toArray());
        return Math.exp(Command.column(out.resolve("runs.csv"), "best")
                .map(Math::log)
                .average()
                .orElseThrow());
    }
}
