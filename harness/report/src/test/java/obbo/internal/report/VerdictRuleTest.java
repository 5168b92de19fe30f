package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import obbo.internal.problems.instance.PlainFamily;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;
import obbo.internal.report.verdict.Answer;
import obbo.internal.report.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule's figures, against values from SciPy, and each of its thresholds. */
class VerdictRuleTest {
    private static List<Observation> same(int runs, double value) {
        return Studies.seeded(DoubleStream.generate(() -> value).limit(runs).toArray());
    }

    @Test
    void pairedInstancesGetSatterthwaitesIntervalForTheirFamily() {
        Study study = Studies.of(
                "a",
                Scale.plain(PlainFamily.values(false)),
                List.of(
                        List.of(Studies.seeded(100, 99, 101, 98, 104), Studies.seeded(90, 95, 88, 97, 91), same(5, 1)),
                        List.of(Studies.seeded(10, 11, 12, 13), Studies.seeded(9, 12, 8, 10), same(4, 1))));
        Verdict verdict = study.verdicts().getFirst();
        assertThat(verdict.effect().mean()).isCloseTo(-0.12858982084014559, within(1e-11));
        assertThat(verdict.halfWidth()).isCloseTo(0.21045879139781692, within(1e-8));
        assertThat(verdict.answer()).isEqualTo(Answer.UNCLEAR);
    }

    @Test
    void unpairedRunsGetWelchsInterval() {
        Verdict verdict = Studies.verdict(List.of(List.of(
                Studies.unseeded(4.1, 6.2, 2.9, 7.7, 5.0, 8.3, 3.3, 9.1, 2.0),
                Studies.unseeded(1.1, 2.3, 0.4, 5.5, 3.2, 0.9, 1.7))));
        assertThat(verdict.effect().mean()).isCloseTo(-1.1014551884922694, within(1e-11));
        assertThat(verdict.halfWidth()).isCloseTo(0.8371632596377432, within(1e-8));
        assertThat(verdict.answer()).isEqualTo(Answer.BETTER);
    }

    @ParameterizedTest
    @CsvSource({"5, 90, UNCLEAR", "6, 90, BETTER", "6, 100.5, WORSE", "5, 100, UNCLEAR", "6, 100, SAME"})
    void aNarrowIntervalStillNeedsEnoughPairs(int runs, double value, Answer expected) {
        assertThat(Studies.verdict(List.of(List.of(same(runs, 100), same(runs, value))))
                        .answer())
                .isEqualTo(expected);
    }

    @Test
    void withoutPairsThreeRunsASideAreTooFewAndFourAreEnough() {
        assertThat(Studies.verdict(List.of(List.of(Studies.unseeded(9, 9, 9), Studies.unseeded(8, 8, 8))))
                        .answer())
                .isEqualTo(Answer.UNCLEAR);
        assertThat(Studies.verdict(List.of(List.of(Studies.unseeded(9, 9, 9, 9), Studies.unseeded(8, 8, 8, 8))))
                        .answer())
                .isEqualTo(Answer.BETTER);
    }

    @Test
    void anInstanceWithOneRunIsLeftOutUnlessMostHaveOne() {
        List<List<Observation>> repeated = List.of(same(6, 100), same(6, 90));
        List<List<Observation>> single = List.of(same(1, 100), same(1, 500));
        Verdict verdict = Studies.verdict(List.of(repeated, repeated, single));
        assertThat(List.of(verdict.answer(), verdict.effect().instances())).containsExactly(Answer.BETTER, 2);
        assertThat(Studies.verdict(List.of(repeated, single, single)).fromSingleValues())
                .isTrue();
    }

    /** The advice supposes that the measured effect is the true one, so the new experiments are drawn from it. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02})
    void theAdvisedRunsSettleMostNewExperiments(double effect) {
        double spread = 0.04;
        double[] first = IntStream.range(0, 8)
                .mapToDouble(i -> 100 * Math.exp(effect + (i % 2 == 0 ? 1 : -1) * spread * Math.sqrt(7.0 / 8)))
                .toArray();
        int runs = (int) Studies.verdict(List.of(List.of(same(8, 100), Studies.seeded(first))))
                .runsToSettle();
        SplittableRandom random = new SplittableRandom(1);
        long settled = IntStream.range(0, 400)
                .mapToObj(trial -> DoubleStream.generate(() -> 100 * Math.exp(effect + spread * random.nextGaussian()))
                        .limit(runs)
                        .toArray())
                .filter(values -> Studies.verdict(List.of(List.of(same(runs, 100), Studies.seeded(values))))
                                .answer()
                        != Answer.UNCLEAR)
                .count();
        assertThat(settled / 400.0).isBetween(0.75, 0.97);
    }
}
