package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.experiment.plan.Role;
import obbo.internal.problems.instance.PlainFamily;
import obbo.internal.report.analysis.Standings;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Scale;
import obbo.internal.report.results.VariantProfile;
import obbo.internal.report.verdict.Answer;
import obbo.internal.report.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SideBySideTest {
    private static final Scale COSTS = Scale.plain(PlainFamily.values(false));

    /** Variants v0, v1 and so on, whose 12 runs on each of two instances lie within 0.1% of some levels. */
    private static List<InstanceResults> results(Scale scale, double... levels) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.of(1.0, 50.0)
                .map(size -> new InstanceResults(
                        "i" + size,
                        null,
                        scale,
                        Arrays.stream(levels)
                                .mapToObj(level -> Studies.seeded(random.doubles(12, 0.999, 1.001)
                                        .map(noise -> size * level * noise)
                                        .toArray()))
                                .toList()))
                .toList();
    }

    private static Study study(List<InstanceResults> results) {
        List<VariantProfile> variants = IntStream.range(
                        0, results.getFirst().cells().size())
                .mapToObj(i -> VariantProfile.named("v" + i))
                .toList();
        return Study.of(
                Standings.withPairs(Studies.design(variants, "v0", List.of(Basis.FINAL)), results::forEach),
                results::forEach);
    }

    private static Study study(double... levels) {
        return study(results(COSTS, levels));
    }

    @Test
    void theSentenceNamesTheLeaderAndThoseThatAreLevelCloseOrBehind() {
        Study study = study(120, 100.5, 100, 100.01);
        assertThat(study.pairs()).hasSize(6);
        assertThat(study.verdicts()).hasSize(3);
        assertThat(new Standings(study).sentence())
                .matches(
                        "Side by side, v[23] leads; v[23] is level with it; v1 is behind by less than the margin, so to within 1% the choice among these 3 does not matter; v0 is behind.");
    }

    @Test
    void aChoiceThatMattersIsNotSaidNotTo() {
        assertThat(new Standings(study(120, 100, 110)).sentence())
                .isEqualTo("Side by side, v1 leads; v2 and v0 are behind.");
    }

    @Test
    void whereHigherIsBetterTheHighestLeads() {
        assertThat(new Standings(study(results(Scale.plain(PlainFamily.values(true)), 100, 120, 110))).order())
                .containsExactly("v1", "v2", "v0");
    }

    @Test
    void aPairIsTheSameVerdictFromEitherSide() {
        Standings standings = new Standings(study(120, 100, 110));
        assertThat(standings.of("v1", "v2").orElseThrow().answer()).isEqualTo(Answer.BETTER);
        assertThat(standings.of("v2", "v1").orElseThrow().answer()).isEqualTo(Answer.WORSE);
        assertThat(standings.of("v2", "v1").orElseThrow().effect().mean()).isCloseTo(Math.log(1.1), within(1e-3));
    }

    @Test
    void aboveThirtyVariantsOnlyTheLeaderIsComparedButAllPairsAreAllowedFor() {
        double[] levels =
                IntStream.range(0, 31).mapToDouble(i -> i == 17 ? 90 : 100 + i).toArray();
        Study study = study(levels);
        assertThat(study.pairs())
                .hasSize(30)
                .allMatch(verdict -> verdict.comparison().reference().equals("v17"));
        assertThat(new Standings(study).order()).hasSize(31).startsWith("v17", "v0", "v1");
        Verdict pair = study.pairs().getFirst();
        assertThat(pair.halfWidth()).isEqualTo(pair.effect().halfWidth(0.05 / (31 * 30 / 2.0)));
    }

    @Test
    void controlsAreLeftOutOfThePairs(@TempDir Path root) {
        Summary summary = new Grid(3)
                .instances("uniform-9")
                .oppositions("none", "cw", "random")
                .variant("stand-in", "opposition", "cw", "control", "matched")
                .reportRuns(root);
        assertThat(summary.study().pairs())
                .extracting(Verdict::comparison)
                .containsExactly(new Comparison("cw", "none", Role.PAIR));
    }

    @Test
    void aUsersFileUnderANewNameIsLeftAlone(@TempDir Path root) throws IOException {
        Files.writeString(root.resolve("pairs.csv"), "mine");
        Summary summary =
                new Grid(2).instances("uniform-9").oppositions("none", "cw").reportRuns(root);
        assertThat(root.resolve("pairs.csv")).hasContent("mine");
        assertThat(summary.notes()).anyMatch(note -> note.contains("pairs.csv"));
        assertThat(root.resolve("instances.csv"))
                .hasContent("instance,family,size,best_known,proven,maximized\nuniform-9,tsp,9,,,false");
    }
}
