package obbo.internal.cli;

import static obbo.internal.cli.Cli.obbo;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same command, after the example plug-in was edited and built again. */
class ChangedPluginIT {
    /** Two runs of bbo and insertion-ea, with and without backward, on a flow shop and on a built-in tour. */
    private static final Path FROZEN = Path.of("src/test/resources/format-1/plugins");

    private static final String BACKWARD = "order[order.length - 1 - i]";
    private static final UnaryOperator<String> ROTATING =
            source -> source.replace(BACKWARD, "order[(i + 7) % order.length]");

    @TempDir
    Path home;

    private Path out() {
        return home.resolve("out");
    }

    private String run(UnaryOperator<String> edit) throws Exception {
        return obbo("run", FROZEN.resolve("experiment.yaml"), "--out", out(), "--plugin", FlowShopJar.build(home, edit))
                .ok()
                .err();
    }

    private void thaw() throws IOException {
        try (Stream<Path> files = Files.walk(FROZEN)) {
            for (Path file : files.toList()) {
                Files.copy(file, out().resolve(FROZEN.relativize(file)));
            }
        }
    }

    @Test
    void onlyTheRunsThatUseChangedCodeAreMadeAnew() throws Exception {
        assertThat(run(source -> source)).contains("Making 16 runs");
        String first = Cli.read(out().resolve("runs.csv"));
        assertThat(run(source -> source.replace("args[0]", "args[0].strip()"))).contains("Nothing to run");

        assertThat(run(ROTATING))
                .contains(
                        "code has changed, which outdates 8 stored runs of bbo+backward, insertion-ea+backward",
                        "Making 8 runs");
        assertThat(Cli.read(out().resolve("runs.csv"))).isNotEqualTo(first);
        String id = Cli.rows(out().resolve("runs.csv")).getLast().get("id");
        Path jar = home.resolve("flowshop.jar");
        assertThat(obbo("rerun", out(), id, "--plugin", jar).ok().out()).containsOnlyOnce("matches the record");

        FlowShopJar.build(home, source -> source);
        assertThat(obbo("report", out(), "--plugin", jar, "-q").ok().out())
                .containsIgnoringWhitespaces("an earlier build");
        assertThat(Cli.read(out().resolve("report.html"))).contains("an earlier build");
        assertThat(run(source -> source)).contains("Nothing to run");
        assertThat(Cli.read(out().resolve("runs.csv"))).isEqualTo(first);
    }

    @Test
    void aChangedProblemOutdatesItsInstancesEvenWhereItsProbesAgree() throws Exception {
        run(source -> source);
        assertThat(run(source -> source.replace(
                        "public double cost(int[] order) {",
                        "public double cost(int[] order) { assert order != null;")))
                .contains("outdates 8 stored runs", "on flowshop-20x5;");
    }

    @Test
    void aResourceCountsForCodeThatReadsResources() throws Exception {
        UnaryOperator<String> reading = source ->
                source.replace("return \"backward\";", "getClass().getResource(\"/table.txt\"); return \"backward\";");
        Cli.write(home.resolve("classes/table.txt"), "1");
        run(reading);
        Cli.write(home.resolve("classes/table.txt"), "2");
        assertThat(run(reading)).contains("Making 8 runs");
    }

    @Test
    void aLambdaThatAProgramPassesInCountsAsCode() throws Exception {
        Path grid = Cli.write(
                home.resolve("g.yaml"),
                "{instances: [gr17], runs: 1, budget: {generations: 2}, variants: {opposition: mine}}");
        String program = """
                import java.nio.file.Path;
                import java.util.SplittableRandom;
                import obbo.api.problem.Problem;
                import obbo.api.search.*;
                public class Study {
                    record Mine(Opposer<int[]> opposer) implements Opposition<int[]> {
                        public String name() { return "mine"; }
                        public Class<int[]> solutionType() { return int[].class; }
                        public Opposer<int[]> opposer(Problem<int[]> p, Settings s, SplittableRandom r) { return opposer; }
                    }
                    public static void main(String[] args) {
                        obbo.api.Experiment.of(Path.of(args[0])).out(Path.of(args[1]))
                                .method(new Mine((from, to) -> java.util.Arrays.setAll(to, i -> from[i * STEP % 17])))
                                .run();
                    }
                }
                """;
        List<String> told = new ArrayList<>();
        for (String step : List.of("2", "2", "3")) {
            Path source = Cli.write(home.resolve("Study.java"), program.replace("STEP", step));
            told.add(Product.run(Product.program(List.of(), source, grid, out()))
                    .ok()
                    .err());
        }
        assertThat(told).extracting(err -> err.contains("code has changed")).containsExactly(false, false, true);
    }

    @Test
    void runsOfFormatOneAreKeptIfTheyReplay() throws Exception {
        thaw();
        obbo("report", out()).ok();
        assertThat(run(source -> source)).contains("keeps 14 stored runs", "Nothing to run");
        assertThat(Cli.read(out().resolve("runs.csv"))).isEqualTo(Cli.read(FROZEN.resolve("runs.csv")));
        assertThat(run(source -> source)).contains("Nothing to run").doesNotContain("replay");
    }

    @Test
    void runsOfFormatOneAreMadeAnewIfTheyDoNot() throws Exception {
        thaw();
        assertThat(run(ROTATING)).contains("a replay differs", "keeps 6 stored runs", "Making 8 runs");
    }
}
