package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import obbo.api.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Objectives and algorithms that are programs, when they behave. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ProgramsTest {
    private static final String ALLOW = "--allow-commands";

    @TempDir
    Path home;

    private Path out() {
        return home.resolve("out");
    }

    private static List<String> column(Path out, String name) {
        return Cli.rows(out.resolve("runs.csv")).stream()
                .map(row -> row.get(name))
                .toList();
    }

    private Cli.Result runAlgorithm(String script, String instance, String more) {
        Cli.write(home.resolve("search.sh"), script);
        Path grid = Cli.write(
                home.resolve("grid.yaml"),
                "runs: 1\nbudget: {evaluations: 30000}\ninstances: [" + instance
                        + "]\nvariants:\n  - {algorithm: external, command: [sh, search.sh]" + more + "}\n");
        return Grids.run(grid, out(), ALLOW);
    }

    @Test
    void nothingStartsWithoutTheFlag() throws IOException {
        Path grid = Programs.write(home);
        assertThat(Grids.run(grid, out()).refusal()).contains("sh shelf.sh", ALLOW);
        assertThat(Grids.run(grid, out(), "--dry-run").ok().out())
                .contains("sh shelf.sh, in " + home + " (needs " + ALLOW + ")");
        assertThatThrownBy(() -> Experiment.of(grid).out(out()).run()).hasMessageContaining("allowCommands()");
        assertThat(out()).doesNotExist();
        assertThat(home.resolve("starts.log")).doesNotExist();

        assertThat(Experiment.of(grid).out(out()).threads(1).allowCommands().run())
                .hasSize(6);
        assertThat(home.resolve("starts.log"))
                .as("one process serves every run")
                .hasContent("start");
        Files.delete(home.resolve("starts.log"));
        assertThat(Cli.obbo("rerun", out(), column(out(), "id").getFirst()).refusal())
                .contains("sh shelf.sh", ALLOW);
        Cli.obbo("report", out(), ALLOW).ok();
        Cli.obbo("export", out(), ALLOW).ok();
        assertThat(home.resolve("starts.log")).doesNotExist();
    }

    @Test
    void anEditedScriptGetsNewRunsAndTheOldOnesStillReplay() {
        Path grid = Programs.write(home);
        Grids.run(grid, out(), ALLOW).ok();
        List<String> before = column(out(), "id");
        Cli.write(grid, Programs.GRID.replace("items: 6", "items: 6, timeout: 99"));
        assertThat(Grids.run(grid, out(), ALLOW).ok().err()).contains("Nothing to run");

        Cli.write(home.resolve("shelf.sh"), Programs.MISPLACED.replace("count=0", "count=100"));
        Grids.run(grid, out(), ALLOW).ok();
        assertThat(column(out(), "id")).hasSize(6).doesNotContainAnyElementsOf(before);
        assertThat(column(out(), "best")).allMatch(best -> best.startsWith("10"));
        assertThat(Cli.obbo("rerun", out(), before.getFirst(), ALLOW).ok().out())
                .contains("matches");
    }

    @Test
    void aMovedFolderReplaysAndRunsItsOwnGrid() throws IOException {
        Path project = home.resolve("project");
        Cli.write(home.resolve("lib/shared code.sh"), Programs.MISPLACED);
        Cli.write(project.resolve("data/offset"), "7\n");
        assertThat(Cli.write(project.resolve("my shelf"), "#!/bin/sh\ncat data/offset >&2 && . \"$1\"\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        Path grid = Cli.write(
                project.resolve("grid.yaml"),
                Programs.GRID.replace("[sh, shelf.sh]", "[./my shelf, ../lib/shared code.sh], files: data"));
        Grids.run(grid, out(), ALLOW).ok();
        Path moved = Files.move(out(), home.resolve("moved"));
        Files.move(project, home.resolve("gone"));
        Files.move(home.resolve("lib"), home.resolve("gone too"));

        Cli.obbo("rerun", moved, column(moved, "id").getLast(), ALLOW).ok();
        Grids.run(moved.resolve("experiment.yaml"), out(), ALLOW).ok();
        assertThat(Cli.deterministicFiles(out())).isEqualTo(Cli.deterministicFiles(moved));

        Cli.write(
                moved.resolve("programs")
                        .toFile()
                        .listFiles(File::isDirectory)[0]
                        .toPath()
                        .resolve("data/offset"),
                "8\n");
        assertThat(Cli.obbo("rerun", moved, column(moved, "id").getLast(), ALLOW)
                        .ended(1)
                        .err())
                .contains("have changed");
    }

    @Test
    void aScriptThatIsEditedDuringAGridDoesNotChangeItsRuns() {
        Cli.write(
                home.resolve("search.sh"),
                "read -r header\necho 1 1\nif [ -f grid.yaml ]; then echo 'exit 9' > new; mv new search.sh; fi\n");
        Path grid = Cli.write(
                home.resolve("grid.yaml"),
                "{runs: 3, instances: sphere-2, variants: {algorithm: external, command: sh search.sh}}");
        Grids.run(grid, out(), ALLOW, "--threads", 1).ok();
        assertThat(home.resolve("search.sh")).hasContent("exit 9");
        assertThat(column(out(), "evaluations")).containsExactly("1", "1", "1");
    }

    @Test
    void shardsMergeWithTheirPrograms() throws IOException {
        Path grid = Programs.write(home);
        Grids.run(grid, home.resolve("a"), ALLOW, "--shard", "0/2").ok();
        Grids.run(grid, home.resolve("b"), ALLOW, "--shard", "1/2").ok();
        Cli.obbo("merge", home.resolve("a"), home.resolve("b"), "--out", out()).ok();
        assertThat(Cli.deterministicFiles(out())).isEqualTo(Grids.uninterrupted(grid, ALLOW, "--threads", 5));
        Files.move(home.resolve("a"), home.resolve("gone"));
        Files.delete(home.resolve("shelf.sh"));
        Cli.obbo("rerun", out(), column(out(), "id").getFirst(), ALLOW).ok();
    }

    @Test
    void aMaximisedObjectiveShowsItsOwnValues() {
        Path grid = Programs.write(home);
        Cli.write(grid, Programs.GRID.replace("items: 6", "items: 6, maximize: true, best-known: 6"));
        Grids.run(grid, out(), ALLOW).ok();
        assertThat(column(out(), "best")).containsOnly("6");
        assertThat(Cli.rows(out().resolve("summary.csv")))
                .allMatch(row -> row.get("gap_pct").equals("0"));
    }

    @Test
    void anAlgorithmReadsItsHeaderAndItsParametersKeepTheirTypes() {
        String parameters =
                ", parameters: {F: .5, size: 1_000, one: 1.0, code: '007', on: True, word: no way, mix: [[1, b]], deep: {A: ~}}";
        runAlgorithm("head -n 1 > header.json\necho 0 0\n", "sphere-2", parameters)
                .ok();
        String header = Cli.read(home.resolve("header.json"));
        assertThat(header.replaceFirst("\"seed\":\\d{1,10},", "")).isEqualToIgnoringNewLines("""
                {"type":"vector","size":2,"lower":[-100.0,-100.0],"upper":[100.0,100.0],"evaluations":30000,"parameters":
                {"F":0.5,"code":"007","deep":{"A":null},"mix":[1,"b"],"on":true,"one":1.0,"size":1000,"word":"no way"}}""");
        assertThat(Grids.run(out().resolve("experiment.yaml"), out(), ALLOW)
                        .ok()
                        .err())
                .contains("Nothing to run");
    }

    @Test
    void solveTakesACommandAsAList() {
        Cli.write(home.resolve("search.sh"), "read -r header\necho 0 0\n");
        Cli.Result result = Cli.obbo(
                "solve",
                "sphere-2",
                "--read=shift=false",
                "--algorithm=external",
                "--set=command=sh,search.sh",
                "--set=directory=" + home,
                "-q",
                ALLOW);
        assertThat(result.ok().out()).isEqualTo("0\n");
    }

    @Test
    void aGridGivesNoAdviceThatIsMeantForAnalyze() {
        assertThat(Grids.run(Programs.write(home), out(), ALLOW).ok().out())
                .contains("Mean value")
                .doesNotContain("--maximize");
    }

    @Test
    void flagsGiveParametersTheSameTypes() {
        Cli.write(home.resolve("search.sh"), "head -n 1 > \"$1\"\necho 0 0\n");
        Cli.obbo(
                        "solve",
                        "sphere-2",
                        "--algorithm=external",
                        "--set=command=sh search.sh a,b",
                        "--set=directory=" + home,
                        "--set=parameters.F=.5",
                        "--set=parameters.mix=[0.5,1]",
                        "--set=parameters.on=False",
                        "-q",
                        ALLOW)
                .ok();
        assertThat(Cli.read(home.resolve("a,b"))).contains("{\"F\":0.5,\"mix\":[0.5,1],\"on\":false}");
    }

    @Test
    void programsThatDifferOnlyInTheirFoldersAreRefused() {
        Programs.write(home.resolve("a"));
        Programs.write(home.resolve("b"));
        Path grid = Cli.write(home.resolve("grid.yaml"), """
        instances:
          - {label: a, command: sh shelf.sh, items: 5, directory: a}
          - {label: b, command: sh shelf.sh, items: 5, directory: b}
        """);
        assertThat(Grids.run(grid, out(), ALLOW).refusal()).contains("grid.yaml:3", "list the files that differ");
    }

    @Test
    void aListOfParameterValuesIsAnAxis() {
        runAlgorithm("read -r header\necho 0 0\n", "sphere-2", ", parameters: {CR: [0.1, 0.9]}")
                .ok();
        assertThat(column(out(), "variant")).containsExactly("CR=0.1", "CR=0.9");
        assertThat(column(out(), "parameters.CR")).containsExactly("0.1", "0.9");
    }

    @Test
    void anAlgorithmMayWriteFarAheadAndGetsACostForEachEvaluation() {
        runAlgorithm("read -r header\nyes '0.5 1000' | head -n 30001\nwc -l > count\n", "sphere-2", "")
                .ok();
        assertThat(column(out(), "evaluations")).containsExactly("30000");
        assertThat(Cli.read(home.resolve("count")).strip()).isEqualTo("30000");
        assertThat(Cli.read(out().resolve("summary.md")))
                .contains("30,000 of the 30,000 points of external lay outside the box");
        assertThat(Cli.read(out().resolve("best/sphere-2.external.txt")).lines())
                .containsExactly("0.5", "100");
    }

    @Test
    void anAlgorithmOnToursReadsLengthsInTheUsersUnitsAndMayStopEarly() {
        Cli.write(home.resolve("square.csv"), "x,y\n0,0\n0,1.5\n1.5,1.5\n1.5,0\n");
        runAlgorithm("read -r header\necho 0 1 2 3\nhead -n 1 > cost\n", "square.csv", "")
                .ok();
        assertThat(home.resolve("cost")).hasContent("6");
        assertThat(column(out(), "evaluations")).containsExactly("1");
    }

    @Test
    void anAlgorithmThatIgnoresTheEndOfItsInputIsEnded() {
        runAlgorithm("yes 1 1\n", "sphere-2", "").ok();
        assertThat(column(out(), "evaluations")).containsExactly("30000");
    }

    @Test
    void solveTakesAProgramFromFlags() {
        Programs.write(home);
        Cli.Result result = Cli.obbo(
                "solve",
                "shelf",
                "--read",
                "command=sh shelf.sh",
                "--read",
                "items=4",
                "--read",
                "directory=" + home,
                "--evaluations",
                300,
                "-q",
                ALLOW);
        assertThat(result.ok().out()).isEqualTo("0\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {command: [sh, f]}                                            | needs either 'dimensions'
            {command: [sh, f], items: 5, dimensions: 2}                   | needs either 'dimensions'
            {command: [sh, f], lower: 0, upper: 1}                        | how many coordinates
            {command: [sh, f], dimensions: 3, lower: [0, 0], upper: 1}    | lower has 2 bounds
            {command: [sh, f], lower: [0, 2], upper: [1, 2]}              | coordinate 2 has 2 and 2
            {command: [sh, f], dimensions: 2, lower: low, upper: 1}       | lower is 'low'
            {command: [sh, f], items: 5, timeout: 0}                      | timeout is '0'
            {command: [sh, f], items: 5, files: [nothing.txt]}            | 'nothing.txt' is listed under files
            {command: [sh, f], items: 5, directory: nowhere}              | does not exist
            {command: [sh, f], items: 5, shift: true}                     | takes no 'shift'
            {command: [], items: 5}                                       | command is an empty list
            {command: sh 'f, items: 5}                                    | a quote is not closed
            {name: berlin52, maximize: true}                              | only to an instance with a command
            berlin52], variants: [{algorithm: external}                   | external needs a command
            berlin52], variants: [{algorithm: external, command: x, opposition: cw} | has no population
            berlin52], variants: [{algorithm: ea, parameters: {a: 1}}     | has no setting 'parameters.a'
            """)
    void refusesMistakes(String instance, String message) {
        Path grid = Cli.write(home.resolve("grid.yaml"), "{instances: [" + instance + "]}");
        assertThat(Grids.run(grid, out(), ALLOW).refusal()).contains("grid.yaml:1", message);
        assertThat(out()).doesNotExist();
    }
}
