package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import obbo.internal.experiment.plan.RunSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that fail may be the bad ones, so no verdict may rest on their absence. */
class FailedRunsVerdictTest {
    @TempDir
    Path root;

    private static double luck(RunSpec spec) {
        return new SplittableRandom(spec.id().hashCode()).nextDouble();
    }

    private static boolean plain(RunSpec spec) {
        return spec.variant().equals("none");
    }

    private static Grid grid() {
        return new Grid(40).instances("uniform-10", "uniform-11").oppositions("none", "cw");
    }

    private static double crash() {
        throw new ArithmeticException("a crash");
    }

    private List<String> column(String file) throws IOException {
        return new Folder(root)
                .csv(file).stream()
                        .filter(row -> row.get("basis").equals("final"))
                        .map(row -> row.get("verdict"))
                        .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "cw"})
    void crashingWheneverTheResultIsBadWinsNothing(String crasher) throws IOException {
        Summary summary = grid().reportCosts(
                        root,
                        spec -> spec.variant().equals(crasher) && luck(spec) > 0.3 ? crash() : 1 + 1000 * luck(spec));
        assertThat(column("verdicts.csv")).containsExactly("unclear");
        assertThat(column("comparisons.csv")).doesNotContain("better", "worse");
        assertThat(summary.text(false, 10_000))
                .contains("(runs failed)", "cw cannot be judged against none, since runs failed");
    }

    @Test
    void theSameRunsMerelyNotMadeYetNeedNoSuchTest() throws IOException {
        Grid grid = grid();
        grid.store(root, spec -> !plain(spec) && luck(spec) > 0.3 ? null : grid.madeUp(spec, 1 + 1000 * luck(spec)));
        Grid.report(root, null);
        assertThat(column("verdicts.csv")).containsExactly("better");
    }

    @Test
    void aClearLeadSurvivesAFewFailures() throws IOException {
        grid().reportCosts(
                        root,
                        spec -> !plain(spec) && spec.run() <= 2
                                ? crash()
                                : (plain(spec) ? 1000 : 500) + 100 * luck(spec));
        assertThat(column("verdicts.csv")).containsExactly("better");
    }

    /** As its own side's worst value each failure would still be a win, so only the second test finds this out. */
    @Test
    void aLeadInTheFewRunsThatEndedIsNotEnough() throws IOException {
        grid().reportCosts(
                        root,
                        spec -> plain(spec) ? 100 + 1000 * luck(spec) : spec.run() <= 10 ? 90 + luck(spec) : crash());
        assertThat(column("verdicts.csv")).containsExactly("unclear");
    }
}
