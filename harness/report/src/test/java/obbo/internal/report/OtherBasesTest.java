package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.problems.instance.PlainFamily;
import obbo.internal.report.analysis.Conclusion;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;
import obbo.internal.report.results.VariantProfile;
import obbo.internal.report.verdict.Answer;
import obbo.internal.report.verdict.EffectCurve;
import obbo.internal.search.run.Curve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OtherBasesTest {
    private static final Scale COSTS = Scale.plain(PlainFamily.values(false));

    /** A run that falls from a first value to a last one at some evaluation. */
    private static Observation run(int seed, long from, double first, long at, double last, long spent) {
        return new Observation(
                last, "s" + seed, spent, null, new Curve(new long[] {from, at}, new long[2], new double[] {first, last
                }));
    }

    private static Study study(
            Basis lead, Double target, IntFunction<Observation> a, IntFunction<Observation> b, int failuresOfB) {
        List<List<Observation>> cells = List.of(
                IntStream.range(0, 10).mapToObj(a).toList(),
                IntStream.range(failuresOfB, 10).mapToObj(b).toList());
        List<InstanceResults.FailedRun> failed = IntStream.range(0, failuresOfB)
                .mapToObj(seed -> new InstanceResults.FailedRun("s" + seed, 0))
                .toList();
        Design design = new Design(
                "test",
                List.of(VariantProfile.named("a"), VariantProfile.named("b")),
                "a",
                Comparison.withBaseline(List.of("b"), "a"),
                List.of(Basis.FINAL, lead),
                Tolerances.DEFAULT,
                "a budget",
                lead,
                null);
        return Study.of(
                design,
                sink -> sink.accept(
                        new InstanceResults("i", null, COSTS, cells, List.of(List.of(), failed), target, 100)));
    }

    @Test
    void theCurveIsTheMeanLogarithmFromWhereBothHaveAValue() {
        IntFunction<Observation> late = seed -> run(seed, 1, 8, 60 + seed, 2, 100);
        IntFunction<Observation> soon = seed -> run(seed, 5, 9, 20, 2, 130);
        Study study = study(Basis.CURVE, null, late, soon, 0);

        double expected = IntStream.range(0, 10)
                .mapToDouble(seed -> IntStream.rangeClosed(5, 100)
                        .mapToDouble(e -> Math.log(soon.apply(seed).atEvaluation(e)
                                / late.apply(seed).atEvaluation(e)))
                        .average()
                        .orElseThrow())
                .average()
                .orElseThrow();
        assertThat(study.otherBases().getFirst().effect().mean()).isCloseTo(expected, within(1e-10));
        assertThat(Conclusion.leading(study, Conclusion.of(study)))
                .isEqualTo(
                        "Over the whole run, b gives lower values than a. By the final values, on i, b is level with a.");
        List<EffectCurve.Point> points = study.effectCurves().getFirst().points();
        assertThat(points.getFirst().share()).isEqualTo(0.05);
        assertThat(points)
                .filteredOn(point -> point.share() == 0.5)
                .singleElement()
                .matches(point -> Math.abs(point.mean() - Math.log(0.25)) < 1e-10);
        assertThat(points.getLast().mean()).isZero();
    }

    @Test
    void curvesBelowZeroAreJudgedByTheirPlainMeans() {
        Study study = study(
                Basis.CURVE, null, seed -> run(seed, 1, 8, 60 + seed, -2, 100), seed -> run(seed, 1, 8, 5, -2, 100), 0);
        assertThat(study.otherBases().getFirst().answer()).isEqualTo(Answer.BETTER);
    }

    @Test
    void aRunThatMissesTheTargetCountsWithItsWholeBudget() {
        Study study =
                study(Basis.TO_TARGET, 2.0, seed -> run(seed, 1, 8, 50, 2, 50), seed -> run(seed, 1, 8, 5, 3, 5), 0);
        assertThat(study.ratio(study.otherBases().getFirst(), 0)).isCloseTo(2, within(1e-10));
        assertThat(Conclusion.leading(study, "The rest."))
                .startsWith("Counted in evaluations to the target, b gives longer searches than a.");
    }

    @Test
    void whereNobodyReachesTheTargetNobodyIsSooner() {
        Study study = study(
                Basis.TO_TARGET, 1.0, seed -> run(seed, 1, 8, 50, 2, 100), seed -> run(seed, 1, 8, 50, 2, 130), 0);
        assertThat(study.otherBases().getFirst().answer().differs()).isFalse();
        assertThat(Conclusion.leading(study, "The rest.")).isEqualTo("No run reached the target. The rest.");
    }

    @ParameterizedTest
    @EnumSource(names = {"CURVE", "TO_TARGET"})
    void aLeadThatRestsOnFailedRunsIsUnclear(Basis basis) {
        // All runs end with the same value, so only the basis's own figure shows which is the worst.
        IntFunction<Observation> a = seed -> run(seed, 1, 8, seed == 9 ? 100 : 22, 2, seed == 9 ? 100 : 22);
        IntFunction<Observation> b = seed -> run(seed, 1, 8, seed == 9 ? 91 : 20, 2, seed == 9 ? 91 : 20);
        assertThat(study(basis, 2.0, a, b, 0).otherBases().getFirst().answer()).isEqualTo(Answer.BETTER);
        assertThat(study(basis, 2.0, a, b, 2).otherBases().getFirst().answer()).isEqualTo(Answer.UNCLEAR);
    }
}
