package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import obbo.api.problem.BestKnown;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.experiment.plan.Role;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.problems.instance.PlainFamily;
import obbo.internal.report.analysis.Audit;
import obbo.internal.report.analysis.AuditAnswer;
import obbo.internal.report.analysis.EffectText;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Scale;
import obbo.internal.report.results.VariantProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each sentence, figure and caption must be true of what was tested. */
class SentencesTest {
    @TempDir
    Path root;

    private static Grid tours(int instances, int runs) {
        return new Grid(runs)
                .instances(IntStream.range(10, 10 + instances)
                        .mapToObj(size -> "uniform-" + size)
                        .toArray(String[]::new));
    }

    private static double luck(RunSpec spec) {
        return new SplittableRandom(spec.id().hashCode()).nextDouble();
    }

    private static String text(Summary summary) {
        return summary.text(false, 10_000);
    }

    private String markdown() {
        return new Folder(root).text("summary.md");
    }

    @Test
    void aLevelVariantIsNotSaidToDoTheSameAsAWorseOne() {
        Summary summary = tours(2, 10)
                .oppositions("none", "cw", "ccw")
                .reportCosts(root, spec -> (spec.variant().equals("cw") ? 2000 : 1000) + luck(spec));
        assertThat(text(summary)).contains("cw gives longer tours than none; ccw is level with none.");
    }

    @Test
    void differencesBothWaysAreLevelOnAverage() {
        Summary summary = tours(2, 10)
                .oppositions("none", "cw")
                .reportCosts(
                        root,
                        spec -> (spec.variant().equals("cw") == spec.instance().equals("uniform-10") ? 2000 : 1000)
                                + luck(spec));
        assertThat(text(summary)).contains("cw (better on 1 instance, worse on 1) is level on average with none");
    }

    @Test
    void aFigureAndItsIntervalHaveOneUnit() {
        Set<String> units = new TreeSet<>();
        for (double factor : new double[] {1.2, 1.7, 2.1, 3, 30}) {
            Summary summary = tours(1, 8)
                    .oppositions("none", "cw")
                    .reportCosts(
                            root.resolve("by" + factor),
                            spec -> spec.variant().equals("none")
                                    ? 1000
                                    : 1000 * factor * Math.exp(0.5 * (spec.run() % 4 - 1.5) * (factor < 1.5 ? 1 : 2)));
            String effect = EffectText.of(summary.study().verdicts().getFirst(), summary.study());
            assertThat(effect.contains("%")).as(effect).isNotEqualTo(effect.contains("higher"));
            units.add(effect.contains("%") ? "percent" : "factor");
        }
        assertThat(units).hasSize(2);
    }

    @Test
    void tooFewRunsAreNeverShownAsTies() {
        tours(12, 5)
                .oppositions("none", "cw")
                .reportCosts(root, spec -> (spec.variant().equals("cw") ? 1e7 : 8e3) + luck(spec));
        assertThat(markdown()).doesNotContain("0/12/0").contains("no single instance can be significant");
    }

    @Test
    void aCaptionSaysWhatItsGeometricMeanIsOf() {
        tours(3, 12)
                .oppositions("none", "cw")
                .reportCosts(root, spec -> (spec.variant().equals("none") ? 2000 : 1000) + luck(spec));
        assertThat(markdown())
                .contains("The geometric mean is that of these means, whereas a verdict takes that of the runs");
    }

    @Test
    void aRunThatBeatsARoundedBestKnownValueLeavesTheTableInItsUnit() {
        BestKnown rounded = new BestKnown(-10.15, false, "a paper");
        Summary summary = new Grid(6)
                .instance("f", "sphere-2", rounded)
                .instance("g", "sphere-3", rounded)
                .oppositions("none", "opposite")
                .reportCosts(root, spec -> spec.instance().equals("f") && spec.run() == 1 ? -10.153 : -9 + luck(spec));
        assertThat(text(summary).lines().filter(line -> line.matches("[fg] .*")))
                .hasSize(2)
                .noneMatch(line -> line.contains("%"));
        assertThat(text(summary)).containsOnlyOnce("Mean error");
    }

    @Test
    void anAuditGivesBothAnswersWhereTheMeanAndTheCountOfInstancesDisagree() {
        Study.Builder builder = new Study.Builder(new Design(
                "test",
                List.of(VariantProfile.named("a"), VariantProfile.named("b")),
                "a",
                List.of(new Comparison("b", "a", Role.RANDOM_SEARCH)),
                List.of(Basis.FINAL),
                Tolerances.DEFAULT,
                "a budget",
                Basis.FINAL,
                null));
        for (int i = 0; i < 14; i++) {
            double factor = 1.1 + i / 100.0;
            // It loses a little on all but one instance, where a single run gains as much as all of that.
            double luckiest = i == 0 ? 1e-8 : 1;
            builder.add(new InstanceResults(
                    "i" + i,
                    null,
                    Scale.plain(PlainFamily.values(false)),
                    List.of(
                            Studies.seeded(100, 101, 102, 103, 104, 105),
                            Studies.seeded(
                                    100 * factor * luckiest,
                                    101 * factor,
                                    102 * factor,
                                    103 * factor,
                                    104 * factor,
                                    105 * factor))));
        }
        AuditAnswer answer =
                Audit.of(builder.build(), "b", List.of(), false).answers().getFirst();
        assertThat(answer.toString())
                .contains(
                        "unclear",
                        "Across instances it is worse: it wins on 1 and loses on 13",
                        "the answer above asks how large the mean change");
    }
}
