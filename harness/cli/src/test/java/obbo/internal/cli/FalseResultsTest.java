package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import obbo.api.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clocks, round-off and what a program does not tell must not change or invent a result. */
@DisabledOnOs(OS.WINDOWS)
class FalseResultsTest {
    private static final String ALLOW = "--allow-commands";

    @TempDir
    Path home;

    private Path out() {
        return home.resolve("out");
    }

    private Path grid(String text) {
        return Cli.write(home.resolve("grid.yaml"), text);
    }

    private List<Map<String, String>> runs() {
        return Cli.rows(out().resolve("runs.csv"));
    }

    @Test
    void anObjectivesStartIsOnNoRunsClock() {
        Cli.write(home.resolve("slow.sh"), "sleep 1\n" + Programs.MISPLACED);
        Grids.run(
                        grid(
                                "{runs: 2, budget: {seconds: 0.5}, variants: {algorithm: ea}, instances: {command: sh slow.sh, items: 9}}"),
                        out(),
                        ALLOW)
                .ok();
        assertThat(runs()).hasSize(2).allMatch(run -> Integer.parseInt(run.get("evaluations")) > 2);
    }

    @Test
    void aRunWhoseEvaluationsTurnSlowStopsAfterTheOneInProgress() {

        Experiment.of(grid("{runs: 1, budget: {seconds: 1}, variants: {algorithm: random-search}, instances: slow}"))
                .problems(new TurningSlow(4, new AtomicInteger()))
                .out(out())
                .warnings(warning -> {})
                .run();
        // Ten slow ones fit into the budget, and a busy machine makes fewer.
        assertThat(Integer.parseInt(runs().getFirst().get("evaluations"))).isLessThan(TurningSlow.QUICK + 12);
    }

    @Test
    void runsThatReadTheClockButEndedOnTheirGenerationsMerge() {
        Path grid = grid(
                "{runs: 3, budget: {generations: 1500, seconds: 5}, variants: {opposition: cw}, instances: berlin52}");
        Grids.run(grid, home.resolve("a")).ok();
        Grids.run(grid, home.resolve("b")).ok();
        Cli.obbo("merge", home.resolve("a"), home.resolve("b"), "--out", out()).ok();
        assertThat(runs()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"000000000000000, 0", "000, 1"})
    void anObjectiveMayVaryInItsLastDigitsAlone(String zeros, int status) {
        Cli.write(
                home.resolve("drift.sh"),
                "n=0; while read -r first rest; do n=$((n + 1)); echo $((first + 1))." + zeros
                        + "$((n > 20 ? 4 : 0)); done");
        Grids.run(
                        grid(
                                "{runs: 1, budget: {evaluations: 20}, variants: {algorithm: random-search}, instances: {command: sh drift.sh, items: 2}}"),
                        out(),
                        ALLOW)
                .ended(status);
    }

    private Cli.Result analyze(IntFunction<String> valuesOfRun) {
        String rows = IntStream.range(0, 20)
                .mapToObj(run -> {
                    String[] values = valuesOfRun.apply(run).split(",", -1);
                    return "f,old,%d,%s%nf,new,%1$d,%s%n".formatted(run, values[0], values[1]);
                })
                .collect(Collectors.joining());
        return Cli.obbo(
                        "analyze",
                        Cli.write(home.resolve("table.csv"), "instance,algorithm,seed,value\n" + rows),
                        "--out",
                        out())
                .ok();
    }

    @ParameterizedTest
    @CsvSource({"0.7000000000000001, no difference", "0.7000000001, better"})
    void valuesOneUnitInTheLastPlaceApartAreATie(String old, String expected) {
        analyze(run -> old + ",0.7");
        assertThat(Cli.rows(out().resolve("comparisons.csv")).getFirst()).containsEntry("verdict", expected);
    }

    @Test
    void emptyCellsInATableMayBeTheBadRuns() {
        assertThat(analyze(run -> (500 + run * 25) + "," + (run < 9 ? 400 + run : ""))
                        .out())
                .containsIgnoringWhitespaces("since runs failed");
        assertThat(Cli.rows(out().resolve("verdicts.csv")).getFirst()).containsEntry("verdict", "unclear");
    }

    @Test
    void whatAProgramDoesNotTellIsLeftBlank() {
        Cli.write(home.resolve("search.sh"), "read -r task; while echo 0 1 2 3 4 && read -r cost; do :; done");
        Grids.run(
                        grid(
                                "{runs: 1, budget: {evaluations: 120}, instances: uniform-5, variants: {algorithm: external, command: sh search.sh}}"),
                        out(),
                        ALLOW)
                .ok();
        assertThat(runs().getFirst())
                .containsEntry("opposition", "")
                .containsEntry("generations", "")
                .containsEntry("opposites_kept", "");
        Path trace = home.resolve("trace.csv");
        Cli.obbo("rerun", out(), runs().getFirst().get("id"), "--trace", trace, ALLOW)
                .ok();
        assertThat(Cli.rows(trace))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row).containsEntry("jumped", "").containsEntry("opposites_kept", ""));
    }
}
