package obbo.internal.search.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CurveTest {
    @Test
    void isAStepFunctionOnBothAxes() {
        CurveRecorder recorder = new CurveRecorder();
        recorder.add(1, 0, 90);
        recorder.add(7, 0, 80);
        recorder.add(120, 2, 50);
        Curve curve = recorder.finish(50, cost -> cost / 10);
        assertThat(new double[] {curve.atEvaluation(6), curve.atEvaluation(7), curve.atEvaluation(9999)})
                .containsExactly(9, 8, 5);
        assertThat(new double[] {curve.atGeneration(0), curve.atGeneration(1), curve.atGeneration(2)})
                .containsExactly(8, 8, 5);
    }

    @Test
    void staysBoundedAndOnlyALittleLate() {
        CurveRecorder recorder = new CurveRecorder();
        long last = 5_000_000;
        for (long evaluation = 1; evaluation <= last; evaluation++) {
            recorder.add(evaluation, evaluation / 50, -evaluation);
        }
        Curve curve = recorder.finish(-last, cost -> cost);
        assertThat(curve.costs().length).isLessThanOrEqualTo(CurveRecorder.MOST_POINTS);
        assertThat(curve.atEvaluation(last)).isEqualTo(-last);
        for (long evaluation = 1; evaluation < last; evaluation += 1 + evaluation / 7) {
            assertThat(-curve.atEvaluation(evaluation)).isBetween(0.98 * evaluation, (double) evaluation);
        }
    }

    @Test
    void binsOfGenerationsLeaveNoGap() {
        for (int bin = 0; bin < 150; bin++) {
            assertThat(OppositeCounts.binOf(OppositeCounts.firstGenerationOf(bin)))
                    .isEqualTo(bin);
            assertThat(OppositeCounts.binOf(OppositeCounts.firstGenerationOf(bin + 1) - 1))
                    .isEqualTo(bin);
        }
    }
}
