package obbo.internal.cli;

import static obbo.internal.cli.Cli.obbo;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that read a result folder: rerun, report and export. */
class StoredRunCommandsTest {
    @TempDir
    Path folder;

    private Path out;
    private List<Map<String, String>> runs;

    @BeforeEach
    void run() {
        out = folder.resolve("out");
        obbo("compare", "gr24", "--opposition", "none,cw", "--runs", 2, "--generations", 20, "--out", out)
                .ok();
        runs = Cli.rows(out.resolve("runs.csv"));
    }

    @Test
    void aReplayMatchesAndLeavesItsTraceAndSolution() {
        Map<String, String> run = runs.getLast();
        Path trace = folder.resolve("new/trace.csv");
        Path tour = folder.resolve("best.tour");
        assertThat(obbo("rerun", out, run.get("id"), "--trace", trace, "--solution", tour)
                        .ok()
                        .out())
                .contains("cw on gr24, run 2", "matches the record: best " + run.get("best"));
        assertThat(obbo("eval", "gr24", tour).ok().out()).isEqualTo(run.get("best") + "\n");
        assertThat(Cli.read(trace)).startsWith("generation,best,mean,diversity,evaluations,jumped,opposites_kept,id\n");
        List<Map<String, String>> rows = Cli.rows(trace);
        assertThat(rows).hasSize(21);
        assertThat(rows.getLast()).containsEntry("generation", "20").containsEntry("best", run.get("best"));
        int spent = 0;
        int kept = 0;
        for (Map<String, String> row : rows) {
            spent += row.get("jumped").equals("true") ? 100 : 50;
            kept += Integer.parseInt(row.get("opposites_kept"));
            assertThat(row).containsEntry("evaluations", "" + spent);
            assertThat(Double.parseDouble(row.get("mean"))).isGreaterThan(Double.parseDouble(row.get("best")));
            assertThat(Double.parseDouble(row.get("diversity"))).isStrictlyBetween(0.0, 1.0);
        }
        assertThat(run).containsEntry("evaluations", "" + spent).containsEntry("opposites_kept", "" + kept);
    }

    @Test
    void aSeedReplaysEveryVariant() {
        assertThat(obbo("rerun", out, "--seed", runs.getFirst().get("seed"))
                        .ok()
                        .out())
                .contains(runs.get(0).get("id"), runs.get(2).get("id"))
                .hasLineCount(4);
    }

    @Test
    void aRecordThatDiffersEndsWithStatusOne() throws IOException {
        Map<String, String> run = runs.getFirst();
        try (Stream<Path> files = Files.list(out.resolve("journal"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".jsonl")).toList()) {
                Files.write(
                        file,
                        Cli.read(file)
                                .lines()
                                .map(StoredRunCommandsTest::withOtherBest)
                                .toList());
            }
        }
        assertThat(obbo("rerun", out, run.get("id").substring(0, 9)).ended(1).out())
                .contains("DIFFERS", "stored: best 7 ", "now:    best " + run.get("best"));
    }

    private static String withOtherBest(String line) {
        String body = line.substring(line.indexOf(',') + 1).replaceFirst("\"best\":[0-9.]+", "\"best\":7");
        CRC32C crc = new CRC32C();
        crc.update(body.getBytes(StandardCharsets.UTF_8));
        return "{\"crc\":\"%08x\",%s".formatted(crc.getValue(), body);
    }

    @Test
    void runsThatEndedOnTimeReplayExactly() {
        Path timed = folder.resolve("timed");
        obbo("compare", "st70", "--algorithm", "bbo,sa,chained-lk", "--runs", 1, "--seconds", 0.03, "--out", timed)
                .ok();
        List<Map<String, String>> rows = Cli.rows(timed.resolve("runs.csv"));
        assertThat(obbo("rerun", timed, "--seed", rows.getFirst().get("seed"))
                        .ok()
                        .out()
                        .lines())
                .filteredOn(line -> line.contains("matches the record"))
                .hasSameSizeAs(rows);
    }

    @Test
    void refusesWhatNamesNoSingleRun() {
        assertThat(obbo("rerun", out).refusal()).contains("by its id, or by --seed");
        assertThat(obbo("rerun", out, "r").refusal()).contains("more than one");
        assertThat(obbo("rerun", out, "nothing").refusal()).contains("no run with the id 'nothing'");
        assertThat(obbo("rerun", out, "--seed", 2011).refusal()).contains("seed 2011", "runs.csv");
        assertThat(obbo("rerun", folder, "r1").refusal()).contains("not a result folder");
    }

    @Test
    void reportRestoresTheFilesAndTakesAnotherBaseline() throws IOException {
        Map<String, String> before = Cli.deterministicFiles(out);
        for (String name : before.keySet()) {
            Files.delete(out.resolve(name));
        }
        assertThat(obbo("report", out, "--quiet").ok().err()).isEmpty();
        assertThat(Cli.deterministicFiles(out)).isEqualTo(before);
        obbo("report", out, "--baseline", "cw").ok();
        assertThat(Cli.rows(out.resolve("comparisons.csv")))
                .filteredOn(row -> row.get("role").equals("baseline"))
                .extracting(row -> row.get("baseline"))
                .containsOnly("cw");
    }

    @Test
    void exportWritesAnIndexForEachVariant() {
        Path to = folder.resolve("ioh");
        assertThat(obbo("export", out, "--format", "csv", "--to", to).refusal()).contains("'csv'", "iohprofiler");
        assertThat(obbo("export", folder, "--to", to).refusal()).contains("not a result folder");
        assertThat(to).doesNotExist();
        obbo("export", out, "--format", "iohprofiler", "--to", to).ok();
        obbo("export", out).ok();
        for (String index : List.of("none/IOHprofiler_f1_gr24.json", "cw/IOHprofiler_f1_gr24.json")) {
            assertThat(to.resolve(index))
                    .isNotEmptyFile()
                    .hasSameTextualContentAs(out.resolve("iohprofiler").resolve(index));
        }
    }
}
