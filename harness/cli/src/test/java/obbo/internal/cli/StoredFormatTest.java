package obbo.internal.cli;

import static obbo.internal.cli.Cli.obbo;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Result folders as each release wrote them, which every release must open, report on, replay and resume. Never write
 * them again: if a run's result has to change, raise its method's revision.
 */
class StoredFormatTest {
    private static final Path FROZEN = Path.of("src/test/resources");

    /** The released columns. New ones may only follow them. */
    private static final Map<String, String> COLUMNS = Map.of(
            "summary.csv", "instance,variant,runs,mean,sd,median,best,worst,gap_pct",
            "comparisons.csv",
                    "instance,variant,baseline,basis,runs,difference_pct,ci_low,ci_high,p,p_holm,a12,verdict",
            "curves.csv", "instance,variant,axis,step,mean,q1,median,q3",
            "timings.csv", "id,seconds");

    @TempDir
    Path home;

    private Path copy(String name) throws IOException {
        Path frozen = FROZEN.resolve(name);
        Path copy = home.resolve("copy");
        try (Stream<Path> files = Files.walk(frozen)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(frozen.relativize(file)));
            }
        }
        return copy;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format-1/tours",
                "format-1/large-tours",
                "format-1/lazy-tours",
                "format-1/colorings",
                "format-1/vectors",
                "format-1/timed",
                "release-1.1/results/orders",
                "release-1.1/results/flowshops",
                "release-1.1/results/assignments",
                "release-1.1/results/eax",
                "release-1.1/results/vectors",
                "release-1.1/results/audit",
                "release-1.1/results/programs",
                "release-1.2/results/vectors",
                "release-1.2/results/looks",
                "release-1.2/results/python"
            })
    void aFolderOfFormatOneIsReportedOnReplayedAndResumed(String name) throws IOException, InterruptedException {
        if (name.endsWith("python")) {
            Programs.need("python3", "-c", "import numpy");
        }
        Path folder = copy(name);
        List<Map<String, String>> rows = Cli.rows(folder.resolve("runs.csv"));
        String columns = header(folder, "runs.csv");
        Files.delete(folder.resolve("runs.csv"));

        obbo("report", folder).ok();
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
        assertThat(Cli.rows(folder.resolve("runs.csv")))
                .isNotEmpty()
                .zipSatisfy(rows, (now, then) -> assertThat(now).containsAllEntriesOf(corrected(then)));

        List<String> replays = rows.stream()
                .map(row -> row.get("seed"))
                .distinct()
                .flatMap(seed -> Stream.of(obbo("rerun", folder, "--seed", seed, "--allow-commands")
                        .out()
                        .split("\n(?! )")))
                .toList();
        assertThat(replays)
                .hasSameSizeAs(rows)
                .allSatisfy(told -> assertThat(told).containsAnyOf("matches the record", "The code was revised since"));

        // Only a revised method's runs may be made again, and they keep their ids and seeds.
        Grids.run(folder.resolve("experiment.yaml"), folder, "--allow-commands").ok();
        assertThat(Grids.journal(folder).stream()
                        .map(line -> line.replaceAll(".*\"id\":(\"\\w+\").*\"revision\":(\"[^\"]+\").*", "$1$2")))
                .doesNotHaveDuplicates();
        assertThat(Cli.rows(folder.resolve("runs.csv")))
                .zipSatisfy(
                        rows,
                        (now, then) -> assertThat(now)
                                .containsEntry("id", then.get("id"))
                                .containsEntry("seed", then.get("seed")));
        assertThat(header(folder, "runs.csv")).isEqualTo(columns);
        COLUMNS.forEach(
                (file, released) -> assertThat(header(folder, file) + ",").startsWith(released + ","));
    }

    @Test
    void anAnalysisOfReleaseOneTwoIsExported() throws IOException {
        obbo("export", copy("release-1.2/results/analysis"), "--format", "paper", "--to", home.resolve("paper"))
                .ok();
        assertThat(Cli.read(home.resolve("paper/tables/results.tex"))).contains("GWO", "5.000", "2.000");
    }

    /** Release 1.1 made up figures for programs, which tell obbo none of them. */
    private static Map<String, String> corrected(Map<String, String> row) {
        Map<String, String> corrected = new HashMap<>(row);
        if (row.get("algorithm").equals("external")) {
            List.of("opposition", "generations", "opposites_kept", "opposites_tried")
                    .forEach(column -> corrected.put(column, ""));
        }
        return corrected;
    }

    @Test
    void theControlOfReleaseOneOneOnVectorsReplaysAndIsSaidToProveNothing() throws IOException {
        Path folder = copy("release-1.1/results/audit");
        assertThat(obbo("report", folder).ok().out())
                .containsIgnoringWhitespaces("proves nothing about the mirror")
                .doesNotContain("due to opposition");
        assertThat(Cli.read(folder.resolve("report.html"))).contains("proves nothing about the mirror");
        assertThat(Cli.rows(folder.resolve("runs.csv")))
                .filteredOn(row -> row.get("variant").endsWith(":matched"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(
                                obbo("rerun", folder, row.get("id")).ok().out())
                        .contains("matches the record"));
    }

    private static String header(Path folder, String file) {
        return Cli.read(folder.resolve(file)).lines().findFirst().orElseThrow();
    }
}
