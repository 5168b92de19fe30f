package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar without its launcher, as on Windows. */
class BareJarIT {
    @TempDir
    Path folder;

    @Test
    void hintsNameTheJar() throws Exception {
        assertThat(Product.run(Product.bareJava(List.of(), "compare", "--no-such-flag"))
                        .refusal())
                .containsPattern("See 'java -jar .*obbo.jar'? compare --help'");
    }

    @Test
    void outputFollowsTheStreamsEncodings() throws Exception {
        Path grid = Cli.write(folder.resolve("grid.yaml"), "instances: [burma14]\nvariants: [{label: caf\u00e9}]");
        Path printed = folder.resolve("printed");
        ProcessBuilder builder = new ProcessBuilder(Product.bareJava(
                List.of("-Dstdout.encoding=IBM850"), "run", grid, "--dry-run", "--out", folder.resolve("out")));
        assertThat(builder.redirectOutput(printed.toFile())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor())
                .isZero();
        assertThat(Files.readString(printed, Charset.forName("IBM850"))).contains("variant    caf\u00e9 ");
    }
}
