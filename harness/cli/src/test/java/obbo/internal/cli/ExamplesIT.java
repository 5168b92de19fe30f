package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the short examples against the packaged jar alone, and runs their grids. */
class ExamplesIT {
    @TempDir
    Path folder;

    private List<Map<String, String>> run(String name, String file, int mostLines) throws Exception {
        Path example = Product.ROOT.resolve("examples").resolve(name);
        Path source = example.resolve("src").resolve(name).resolve(file);
        assertThat(Cli.read(source).lines()).hasSizeLessThan(mostLines);
        assertThat(Cli.read(source)).doesNotContain("obbo.internal");
        Path classes = folder.resolve("classes");
        Path jar = folder.resolve("plugin.jar");
        FlowShopJar.tool(
                "javac", List.of("--release", 21, "-Xlint:all", "-Werror", "-cp", Product.JAR, "-d", classes, source));
        FlowShopJar.tool("jar", List.of("cf", jar, "-C", classes, ".", "-C", example.resolve("resources"), "."));
        Path out = folder.resolve("out");
        Cli.obbo("run", example.resolve("grid.yaml"), "--plugin", jar, "--out", out)
                .ok();
        List<Map<String, String>> runs = Cli.rows(out.resolve("runs.csv"));
        Cli.obbo("rerun", out, runs.getLast().get("id"), "--plugin", jar).ok();
        return runs;
    }

    @Test
    void theSwarmConvergesAndTakesBuiltInOppositions() throws Exception {
        List<Map<String, String>> runs = run("swarm", "ParticleSwarm.java", 80);
        assertThat(runs)
                .filteredOn(row -> row.get("instance").equals("sphere-10"))
                .isNotEmpty()
                .allMatch(row -> Double.parseDouble(row.get("best")) < 0.01);
        assertThat(runs)
                .filteredOn(row -> !row.get("opposition").equals("none"))
                .isNotEmpty()
                .allMatch(row -> Integer.parseInt(row.get("opposites_kept")) > 0);
    }

    @Test
    void theRankingReachesTheScoreInItsFile() throws Exception {
        assertThat(run("ranking", "Rankings.java", 100).stream()
                        .mapToInt(row -> Integer.parseInt(row.get("best")))
                        .max())
                .hasValue(478);
    }
}
