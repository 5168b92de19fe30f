package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The quick start's 20 runs come from a pilot of 500 with seed 1, in which a pair's difference had a standard deviation of 2.4%.
 * Its two effects are then over 13 standard errors each, and the verdict "same" comes for 94% of seeds.
 */
class QuickStartTest {
    @TempDir
    Path out;

    @Test
    void itFindsWhatTheReadmeShowsInFewWords() {
        Cli.Result result = Cli.obbo("run", Product.ROOT.resolve("configs/quickstart.yaml"), "--out", out)
                .ok();
        assertThat(Cli.rows(out.resolve("verdicts.csv")))
                .filteredOn(row -> row.get("variant").equals("cw"))
                .extracting(row -> row.get("role") + " " + row.get("basis") + " " + row.get("verdict"))
                .startsWith("baseline final better", "baseline equal-evaluations worse", "control final same");
        String verdicts = result.out().substring(result.out().indexOf("variant "));
        assertThat(Cli.read(Product.ROOT.resolve("README.md"))).containsIgnoringWhitespaces(verdicts);
        // A line of a table has a gutter or is a rule, and a slow machine adds lines of progress.
        assertThat((result.out() + result.err())
                        .lines()
                        .filter(line -> !line.contains("  ") && !line.startsWith("--") && !line.isBlank())
                        .flatMap(line -> Stream.of(line.split(" "))))
                .hasSizeLessThanOrEqualTo(100);
    }
}
