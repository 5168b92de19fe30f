package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import obbo.api.Experiment;
import obbo.api.problem.Problem;
import obbo.api.problem.ProblemSource;
import obbo.api.problem.VectorProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped examples with the real interpreters, and programs whose obbo is killed. */
@DisabledOnOs(OS.WINDOWS)
class ProgramsIT {
    private static final Path EXAMPLES = Product.ROOT.resolve("examples/programs");
    private static final String ALLOW = "--allow-commands";

    @TempDir
    Path home;

    /** The function of {@code valley.py}, in the same order of operations. */
    private record Valley(int size) implements VectorProblem {
        @Override
        public double lower(int coordinate) {
            return -5;
        }

        @Override
        public double upper(int coordinate) {
            return 5;
        }

        @Override
        public double cost(double[] x) {
            double total = 0;
            for (int i = 0; i + 1 < size; i++) {
                double wall = x[i + 1] - x[i] * x[i];
                total += 100 * wall * wall + (1 - x[i]) * (1 - x[i]);
            }
            return total;
        }
    }

    private List<Map<String, String>> runExample(String grid) {
        Path out = home.resolve("out");
        Grids.run(EXAMPLES.resolve(grid), out, ALLOW, "--runs", 2).ok();
        List<Map<String, String>> runs = Cli.rows(out.resolve("runs.csv"));
        Cli.obbo("rerun", out, "--seed", runs.getLast().get("seed"), ALLOW).ok();
        return runs;
    }

    @Test
    void aPythonObjectiveGivesTheSameRunsAsTheSameFunctionInJava() throws Exception {
        Programs.need("python3", "--version");
        Files.copy(EXAMPLES.resolve("obbo.py"), home.resolve("obbo.py"));
        Cli.write(
                home.resolve("valley.py"),
                Cli.read(EXAMPLES.resolve("valley.py"))
                        .replace("    total = 0.0", "    print('a stray line')\n    total = 0.0"));
        String rest =
                "runs: 2\nbudget: {evaluations: 600}\nvariants: {algorithm: [de, pso, cma-es], opposition: [none, quasi-opposite]}\n";
        Path python = Cli.write(
                home.resolve("python.yaml"),
                rest + "instances: {command: [python3, valley.py], dimensions: 5, lower: -5, upper: 5}");
        Grids.run(python, home.resolve("python"), ALLOW).ok();
        Experiment.of(Cli.write(home.resolve("java.yaml"), rest + "instances: valley"))
                .problems(new ProblemSource() {
                    @Override
                    public Optional<Problem<?>> named(String name) {
                        return Optional.of(new Valley(5));
                    }
                })
                .out(home.resolve("java"))
                .warnings(warning -> {})
                .run();
        for (String file : List.of("curves.csv", "summary.csv", "best/valley.de.txt")) {
            assertThat(home.resolve("python").resolve(file))
                    .hasSameTextualContentAs(home.resolve("java").resolve(file));
        }

        // The helper was copied too, though the command does not name it.
        Files.delete(home.resolve("obbo.py"));
        Files.delete(home.resolve("valley.py"));
        Path moved = Files.move(home.resolve("python"), home.resolve("moved"));
        Cli.obbo("rerun", moved, Cli.rows(moved.resolve("runs.csv")).getLast().get("id"), ALLOW)
                .ok();
    }

    @Test
    void scipySearchesAPythonObjective() throws Exception {
        Programs.need("python3", "-c", "import scipy");
        assertThat(runExample("python.yaml"))
                .hasSize(4)
                .allMatch(run -> run.get("evaluations").equals("3000") && Double.parseDouble(run.get("best")) < 10);
    }

    @Test
    @EnabledIfSystemProperty(named = "thorough", matches = "true")
    void theManualAuditsScipy() throws Exception {
        Programs.need("python3", "-c", "import scipy");
        String command = Pattern.compile("(?m)^\\./obbo audit (.*\\\\\\n)?.*scipy_de.*$")
                .matcher(Cli.read(Product.ROOT.resolve("docs/programs.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        Product.run(new ProcessBuilder("sh", "-c", command + " --out \"$0\"", home.toString())
                        .directory(Product.ROOT.toFile()))
                .ok();
        assertThat(Cli.rows(home.resolve("audit.csv")).stream().map(row -> row.get("check") + " " + row.get("answer")))
                .containsExactly("centre-bias unbiased", "random-search better", "strongest worse");
    }

    @Test
    void octaveMeasuresOrders() throws Exception {
        Programs.need("octave-cli", "--version");
        assertThat(runExample("octave.yaml"))
                .hasSize(4)
                .allMatch(run -> run.get("evaluations").equals("500"));
    }

    @Test
    @EnabledIfSystemProperty(named = "thorough", matches = "true")
    void theRecipeForIraceFindsAWinner() throws Exception {
        Programs.need("Rscript", "-e", "library(irace)");
        String out = Product.run(List.of(
                        "Rscript",
                        "-e",
                        "irace::irace.cmdline()",
                        "--scenario",
                        Product.ROOT.resolve("examples/irace/scenario.txt").toString(),
                        "--max-experiments",
                        "96",
                        "--parallel",
                        "2",
                        "--seed",
                        "1"))
                .ok()
                .out();
        assertThat(out).containsPattern("as commandlines.*\\n\\d+ +--opposition=\\S+ --set=population=\\d+");
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM", "KILL"})
    void noProcessOutlivesObbo(String signal) throws Exception {
        Programs.need("setsid", "--version");
        // The first sleep is an orphan at once, and both ignore every signal that they can.
        Cli.write(
                home.resolve("stubborn.sh"),
                "trap '' INT TERM HUP\n(sleep 600 & echo $! >> pids)\nsleep 600 &\necho $! >> pids\necho $$ >> pids\nwait\n");
        Path grid = Cli.write(home.resolve("grid.yaml"), "{runs: 2, instances: {command: sh stubborn.sh, items: 5}}");
        Path pids = home.resolve("pids");
        try (Product product = ResumeIT.start(
                Product.java(List.of(), "run", grid, "--out", home.resolve("out"), "--threads", 2, ALLOW))) {
            Grids.await(
                    "both programs hang",
                    () -> Files.exists(pids) && Cli.read(pids).lines().count() == 6);
            assertThat(Cli.read(pids).lines()).allMatch(ProgramsIT::isRunning);
            ResumeIT.signal(product, signal).ended(signal.equals("KILL") ? 137 : 130);
        }
        Grids.await("the programs have ended", () -> Cli.read(pids).lines().noneMatch(ProgramsIT::isRunning));
        assertThat(Grids.journal(home.resolve("out")))
                .as("no failure is stored")
                .isEmpty();
    }

    /** A process that has ended and was not yet waited for has no command. */
    private static boolean isRunning(String pid) {
        return ProcessHandle.of(Long.parseLong(pid))
                .flatMap(process -> process.info().command())
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "timeout 999 sh hang.sh",
                "timeout 999 sh hang.sh & wait",
                "(timeout 999 sh hang.sh &); sleep 999"
            })
    void aWrapperWithItsOwnProcessGroupEndsWithObbo(String wrapper) throws Exception {
        Programs.need("timeout", "--version");
        Cli.write(home.resolve("hang.sh"), "echo $$ > pid.partial; mv pid.partial pid; exec sleep 999");
        Cli.write(home.resolve("wrapper.sh"), wrapper + "\nexit 0");
        Path grid = Cli.write(home.resolve("grid.yaml"), "{runs: 1, instances: {command: sh wrapper.sh, items: 5}}");
        Path pid = home.resolve("pid");
        try (Product product =
                ResumeIT.start(Product.java(List.of(), "run", grid, "--out", home.resolve("out"), ALLOW))) {
            Grids.await("the program hangs", () -> Files.exists(pid));
            ResumeIT.signal(product, wrapper.contains("&") ? "KILL" : "INT");
        }
        Grids.await("the program has ended", () -> !isRunning(Cli.read(pid).strip()));
    }

    @Test
    void aSolveThatIsInterruptedInASlowEvaluationKeepsItsBest() throws Exception {
        Cli.write(
                home.resolve("slow.sh"),
                "for value in 9 4 7; do read -r order; echo $value; done; read -r order; touch waiting; sleep 999");
        Path solution = home.resolve("best.txt");
        try (Product product = ResumeIT.start(Product.java(
                List.of(),
                "solve",
                "slow",
                "--read",
                "command=sh slow.sh",
                "--read",
                "directory=" + home,
                "--read",
                "items=6",
                "--seconds=600",
                "--solution",
                solution,
                ALLOW))) {
            Grids.await("the fourth evaluation has begun", () -> Files.exists(home.resolve("waiting")));
            assertThat(ResumeIT.signal(product, "INT").ended(130).out().strip()).isEqualTo("4");
        }
        assertThat(solution).isNotEmptyFile();
    }
}
