package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A seed gives the same bits however the JVM computes them. */
@EnabledIfSystemProperty(named = "thorough", matches = "true")
class SameEverywhereIT {
    private static final String GRID = """
            runs: 2
            budget: {evaluations: 150}
            instances: [bbob-d10, classic-d10%s]
            variants:
              - {algorithm: [pso, gwo, woa, l-shade], opposition: lens, population: 10}
              - {algorithm: cma-es, opposition: [dynamic, centroid, generalized]}
            """;

    @TempDir
    Path scratch;

    private String runs(String name, String... options) throws Exception {
        String cec = System.getenv("OBBO_INSTANCES") == null ? "" : ", cec2017-d10, cec2022-d10";
        Path grid = Cli.write(scratch.resolve("grid.yaml"), GRID.formatted(cec));
        Path out = scratch.resolve(name);
        // The shard has one run of each cell, and leaves the report, which is slow in the interpreter, to this JVM.
        Product.run(Product.bareJava(List.of(options), "run", grid, "--shard", "0/2", "--out", out))
                .ok();
        Cli.obbo("report", out).ok();
        return Cli.read(out.resolve("runs.csv"));
    }

    @Test
    void withAndWithoutVectorInstructionsAndInTheInterpreter() throws Exception {
        // So short a grid would otherwise end before the optimising compiler has done much.
        String eager = "-XX:CompileThresholdScaling=0.05";
        String only = "-XX:CompileOnly=obbo.internal.*::*,org.hipparchus.*::*";
        String vectorised = runs("vectorised", "-Xbatch", "-XX:-TieredCompilation", eager, only);
        assertThat(runs("scalar", "-XX:-UseSuperWord", eager)).isEqualTo(vectorised);
        assertThat(runs("interpreted", "-Xint")).isEqualTo(vectorised);
    }
}
