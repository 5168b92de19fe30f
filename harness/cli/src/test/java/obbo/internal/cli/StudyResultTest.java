package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.api.Experiment;
import obbo.api.StudyResult;
import obbo.api.TableAnalysis;
import obbo.internal.experiment.plan.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** A Java caller, and a program that reads the events, get what the result files say. */
class StudyResultTest {
    private static final String GRID =
            "{runs: 6, controls: true, budget: {generations: 20}, instances: [gr24, st70], variants: {opposition: cw}}";

    @TempDir
    Path home;

    private static void assertSameAsFiles(StudyResult study) {
        assertThat(Cli.read(study.folder().resolve("summary.md"))).contains(study.conclusion());
        assertThat(study.verdicts())
                .isNotEmpty()
                .zipSatisfy(Cli.rows(study.folder().resolve("verdicts.csv")), (verdict, row) -> {
                    assertThat(List.of(
                                    verdict.variant(),
                                    verdict.reference(),
                                    verdict.role(),
                                    verdict.basis(),
                                    verdict.answer()))
                            .isEqualTo(Stream.of("variant", "reference", "role", "basis", "verdict")
                                    .map(row::get)
                                    .toList());
                    assertThat(new double[] {verdict.ratio(), verdict.low(), verdict.high()})
                            .containsExactly(
                                    Stream.of("ratio", "ci_low", "ci_high")
                                            .map(row::get)
                                            .mapToDouble(Double::parseDouble)
                                            .toArray(),
                                    within(1e-4));
                });
    }

    @Test
    void aGridGivesItsVerdictsWarningsAndProgress() {
        List<String> progress = new ArrayList<>();
        StudyResult study = Experiment.of(Cli.write(home.resolve("grid.yaml"), GRID))
                .out(home.resolve("out"))
                .warnings(warning -> {})
                .listener((finished, total) -> progress.add(finished + "/" + total))
                .study();
        assertSameAsFiles(study);
        assertThat(study.answers()).isEmpty();
        assertThat(study.warnings()).anyMatch(warning -> warning.contains("no single instance can show"));
        assertThat(progress).contains("1/36").endsWith("36/36");
    }

    @Test
    void failedRunsAreAmongTheWarnings() {
        System.setProperty(Fickle.THROWS, "true");
        try {
            assertThat(Experiment.of(Grids.write(home, Grids.WITH_PLUGIN))
                            .method(new Fickle())
                            .out(home.resolve("out"))
                            .warnings(warning -> {})
                            .study()
                            .warnings())
                    .anyMatch(warning -> warning.contains("out of ideas"));
        } finally {
            Fickle.calm();
        }
    }

    @Test
    void anAuditIsTheCommands() {
        StudyResult study = Experiment.audit(Map.of("algorithm", "de", "opposition", "lens"), "sphere-5", "ackley-5")
                .runs(6)
                .evaluations(2000)
                .out(home.resolve("java"))
                .warnings(warning -> {})
                .study();
        Cli.obbo(
                        "audit",
                        "sphere-5",
                        "ackley-5",
                        "--algorithm=de",
                        "--opposition=lens",
                        "--runs=6",
                        "--evaluations=2000",
                        "--out",
                        home.resolve("command"))
                .ok();
        assertThat(Cli.deterministicFiles(study.folder())).isEqualTo(Cli.deterministicFiles(home.resolve("command")));
        assertThat(study.answers()).hasSize(5).containsEntry("centre-bias", "biased");
    }

    @Test
    void aTableIsJudgedAsItsCallerSays() {
        Path table = Cli.write(
                home.resolve("table.csv"),
                IntStream.range(0, 8)
                        .mapToObj(run -> "f,A,%d,%d,1%nf,B,%1$d,%d,1%n".formatted(run, 20 + run, 10 + run))
                        .collect(Collectors.joining("", "instance,algorithm,run,score,time\n", "")));
        StudyResult study = TableAnalysis.of(table)
                .value("score")
                .baseline("B")
                .maximize()
                .out(home.resolve("out"))
                .study();
        assertSameAsFiles(study);
        assertThat(study.conclusion()).contains("A gives higher values than B");
        assertThat(study.verdicts().getFirst().answer()).isEqualTo("better");
    }

    private List<JsonNode> events(String kind) {
        return Cli.read(home.resolve("events.jsonl"))
                .lines()
                .map(Json.MAPPER::readTree)
                .filter(event -> event.get("event").asString().equals(kind))
                .toList();
    }

    @Test
    void theEventsHaveItAllEvenWhenTheTerminalIsQuiet() {
        Path out = home.resolve("out");
        assertThat(Grids.run(
                                Cli.write(home.resolve("grid.yaml"), GRID),
                                out,
                                "--quiet",
                                "--events",
                                home.resolve("events.jsonl"))
                        .ok()
                        .err())
                .isEmpty();
        assertThat(events("progress").getLast())
                .hasToString("{\"event\":\"progress\",\"finished\":36,\"total\":36,\"share\":1.0}");
        assertThat(events("note")).anyMatch(note -> note.toString().contains("no single instance can show"));
        assertThat(events("verdict"))
                .isNotEmpty()
                .zipSatisfy(
                        Stream.of("verdicts.csv", "bases.csv", "pairs.csv")
                                .flatMap(name -> Cli.rows(out.resolve(name)).stream())
                                .toList(),
                        (event, row) -> {
                            assertThat(event.get("verdict").asString()).isEqualTo(row.get("verdict"));
                            assertThat(event.get("ci_low").asDouble())
                                    .isCloseTo(Double.parseDouble(row.get("ci_low")), within(1e-4));
                        });
        assertThat(Cli.read(out.resolve("summary.md")))
                .contains(events("conclusion").getFirst().get("message").asString());
        assertThat(events("error")).isEmpty();
    }

    @Test
    void aRefusalIsAnEventToo() {
        String told = Cli.obbo("compare", "berlin25", "--events", home.resolve("events.jsonl"))
                .refusal();
        assertThat(events("error"))
                .singleElement()
                .matches(error -> told.contains(error.get("message").asString()));
        assertThat(Cli.obbo("compare", "gr24", "--events", home).refusal()).contains("cannot write " + home);
    }
}
