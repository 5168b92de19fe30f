package obbo.internal.cli;

import static obbo.internal.cli.Cli.obbo;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses examples/flowshop as docs/plugins.md says. */
class FlowShopIT {
    private static final Path GRID = FlowShopJar.EXAMPLE.resolve("grid.yaml");

    @TempDir
    static Path scratch;

    private static Path plugin;
    private static Path out;

    @BeforeAll
    static void buildAndRun() throws Exception {
        plugin = FlowShopJar.build(scratch, source -> source);
        out = scratch.resolve("out");
        Product.run(Product.java(List.of(), "run", GRID, "--plugin", plugin, "--out", out, "--threads", 2))
                .ok();
    }

    private static Map<String, String> firstRun(String instance) {
        return Cli.rows(out.resolve("runs.csv")).stream()
                .filter(row -> row.get("instance").equals(instance)
                        && row.get("opposition").equals("backward")
                        && row.get("insertions").equals("2"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void usesNothingButTheApi() throws IOException {
        assertThat(FlowShopJar.sources())
                .allSatisfy(file -> assertThat(Cli.read(file)).doesNotContain("obbo.internal"));
    }

    @Test
    void theGridUsesTheProblemsTheOppositionAndTheSetting() {
        List<Map<String, String>> runs = Cli.rows(out.resolve("runs.csv"));
        assertThat(runs).hasSize(160).allMatch(row -> row.get("evaluations").equals("10000"));
        assertThat(Integer.parseInt(firstRun("bakery").get("opposites_kept"))).isPositive();
        List<Map<String, String>> taillard = runs.stream()
                .filter(row -> row.get("instance").equals("flowshop-20x5"))
                .toList();
        // The published optimum, and 5% above it.
        assertThat(taillard)
                .allSatisfy(row -> assertThat(Integer.parseInt(row.get("best"))).isBetween(1278, 1342));
        assertThat(bests(taillard, "1")).hasSameSizeAs(bests(taillard, "2")).isNotEqualTo(bests(taillard, "2"));
    }

    private static List<String> bests(List<Map<String, String>> runs, String insertions) {
        return runs.stream()
                .filter(row -> row.get("insertions").equals(insertions))
                .map(row -> row.get("best"))
                .toList();
    }

    @Test
    void theMakespanIsThatOfAGanttChart() throws Exception {
        // The second machine works from 3 to 5, from 5 to 10, and from 10 to 11.
        Path shop = Cli.write(scratch.resolve("small.shop"), "3 2\n1 5\n4 1\n");
        assertThat(obbo("eval", shop, "--plugin", plugin).ok().out().strip()).isEqualTo("11");
        Cli.write(shop, "3 2\n1\n");
        assertThat(obbo("eval", shop, "--plugin", plugin).refusal()).contains("small.shop:2", "each machine");
    }

    @Test
    void theReportNeedsNoPlugIn() throws Exception {
        Map<String, String> before = Cli.deterministicFiles(out);
        Files.delete(out.resolve("report.html"));
        Files.delete(out.resolve("summary.csv"));
        obbo("report", out).ok();
        assertThat(Cli.deterministicFiles(out)).isEqualTo(before);
        assertThat(Cli.read(out.resolve("report.html"))).contains("insertion-ea", "bakery");
    }

    @Test
    void aRunReplaysWithThePlugInAndAsksForItOtherwise() throws Exception {
        for (String instance : List.of("flowshop-20x5", "bakery")) {
            Map<String, String> run = firstRun(instance);
            assertThat(obbo("rerun", out, run.get("id"), "--plugin", plugin)
                            .ok()
                            .out())
                    .contains("matches the record: best " + run.get("best"));
            assertThat(obbo("rerun", out, run.get("id")).refusal()).contains("--plugin JAR");
        }
    }

    @Test
    void javaCodeMakesTheSameFolder() throws Exception {
        Path other = scratch.resolve("from-java");
        String printed = Product.run(Product.program(List.of(plugin), "flowshop.Study", GRID, other))
                .ok()
                .out();
        assertThat(Cli.deterministicFiles(other)).isEqualTo(Cli.deterministicFiles(out));
        assertThat(Cli.rows(out.resolve("runs.csv")))
                .anyMatch(row -> printed.strip()
                        .equals(row.get("best") + ".0 by " + row.get("variant") + " in run " + row.get("id")));
    }
}
