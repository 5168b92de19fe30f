package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CentroidBoundsTest {
    @TempDir
    Path folder;

    private String firstRun(String oppositions, String setting) {
        Path out = folder.resolve(oppositions + setting);
        Cli.obbo(
                        "compare",
                        "sphere-3",
                        "--algorithm",
                        "de",
                        "--opposition",
                        oppositions,
                        "--set",
                        setting,
                        "--runs",
                        1,
                        "--evaluations",
                        900,
                        "--out",
                        out)
                .ok();
        return Cli.read(out.resolve("runs.csv")).lines().toList().get(1).replaceFirst("^([^,]*,){7}([^,]*).*", "$2");
    }

    @Test
    void boundsThatAGridSharesWithAnotherOppositionLeaveTheCentroidAsItWasReleased() {
        assertThat(firstRun("centroid,opposite", "bounds=population"))
                .isEqualTo(firstRun("centroid", "bounds=domain"))
                .isNotEqualTo(firstRun("centroid", "bounds=population"));
    }
}
