package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RerunTest {
    @TempDir
    Path home;

    private Path grid() {
        Path out = home.resolve("out");
        Cli.obbo(
                        "compare",
                        "burma14",
                        "uniform-20",
                        "--opposition=none,cw",
                        "--runs=5",
                        "--generations=8",
                        "--set=population=6",
                        "--out",
                        out)
                .ok();
        return out;
    }

    @Test
    void aRunIsChosenByItsNumberOrItsRank() {
        Path out = grid();
        List<Map<String, String>> runs = Cli.rows(out.resolve("runs.csv")).stream()
                .filter(run -> run.get("instance").equals("uniform-20")
                        && run.get("variant").equals("cw"))
                .toList();
        List<Map<String, String>> ranked = runs.stream()
                .sorted(Comparator.comparingDouble(run -> Double.parseDouble(run.get("best"))))
                .toList();
        Map.of("4", runs.get(3), "best", ranked.get(0), "median", ranked.get(2), "worst", ranked.get(4))
                .forEach((word, run) -> assertThat(
                                Cli.obbo("rerun", out, "--instance", "uniform-20", "--variant", "cw", "--run", word)
                                        .ok()
                                        .out())
                        .startsWith(run.get("id")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--variant cw --run 1 | add --instance; the grid has burma14 and uniform-20",
                "--instance burma41 --variant cw --run 1 | did you mean 'burma14'",
                "--instance burma14 --variant cw | add --run",
                "--instance burma14 --variant cw --run 6 | the grid has 5 runs",
                "--instance burma14 --variant cw --run mean | best, median, worst",
                "--seed 1 --run 1 | in one way",
                "--instance burma14 --variant cw --run 1 --page OUT/report.html | belongs to the result folder",
                "--instance burma14 --variant cw --run 1 --page OUT/a --log OUT/a | both name"
            })
    void aChoiceThatCannotBeMetSaysWhy(String flags, String cause) {
        Path out = grid();
        Stream<String> words = Stream.of(flags.split(" ")).map(word -> word.replace("OUT", out.toString()));
        assertThat(Cli.obbo(Stream.concat(Stream.of("rerun", out), words).toArray())
                        .refusal())
                .contains(cause);
    }

    @Test
    void theLogHasEveryEvaluationAndThePageHasTheTwin() {
        Path out = grid();
        Path log = home.resolve("log.jsonl");
        Path page = home.resolve("run.html");
        Map<String, String> run = Cli.rows(out.resolve("runs.csv")).getLast();

        Cli.obbo("rerun", out, run.get("id"), "--log", log, "--page", page).ok();

        List<JsonNode> lines = Cli.read(log).lines().map(Json.MAPPER::readTree).toList();
        assertThat(lines).hasSize(Integer.parseInt(run.get("evaluations")));
        assertThat(lines.getFirst().propertyNames())
                .containsExactly("evaluation", "generation", "origin", "value", "solution");
        assertThat(lines.stream().map(line -> line.get("origin").asString()).distinct())
                .containsExactly("start", "opposite", "child");
        assertThat(lines.stream()
                        .mapToDouble(line -> line.get("value").asDouble())
                        .min())
                .hasValue(Double.parseDouble(run.get("best")));
        assertThat(page).content().contains("cw on uniform-20, run 5", "its twin, none,");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCurrentProgramRunsOnlyWhenAskedForAndItsDepartureIsNamed() {
        Path out = home.resolve("out");
        String script = "while read -r first rest; do echo $((first + 1)); done";
        Cli.write(home.resolve("first.sh"), script);
        Grids.run(
                        Cli.write(
                                home.resolve("grid.yaml"),
                                "{runs: 1, budget: {evaluations: 30}, instances: {command: sh first.sh, items: 9}}"),
                        out,
                        "--allow-commands")
                .ok();
        Cli.write(home.resolve("first.sh"), script.replace("+ 1", "+ 101"));

        assertThat(Cli.obbo("rerun", out, "--run=1", "--allow-commands").ok().err())
                .contains("--current would use them");
        assertThat(Cli.obbo("rerun", out, "--run=1", "--current").refusal()).contains("--allow-commands");
        assertThat(Cli.obbo("rerun", out, "--run=1", "--current", "--allow-commands")
                        .ended(1)
                        .out())
                .contains("first departs from the record at evaluation 1, in generation 0", "is now 10");
        assertThat(Grids.journal(out)).hasSize(1);
    }
}
