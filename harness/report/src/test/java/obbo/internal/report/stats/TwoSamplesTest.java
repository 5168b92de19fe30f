package obbo.internal.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoSamplesTest {
    /** The figure is {@code scipy.stats.mannwhitneyu(reference, variant).statistic / 36}. */
    @Test
    void a12CountsTiesAsHalf() {
        TwoSamples pairs = TwoSamples.paired(new double[] {3, 5, 5, 8, 9, 12}, new double[] {4, 5, 9, 9, 13, 20});
        assertThat(pairs.a12()).isCloseTo(2 / 3.0, within(1e-15));
        assertThat(pairs.percent()).isCloseTo(-30, within(1e-12));
    }

    @Test
    void aLowerCostIsNegativeAlsoBelowZero() {
        TwoSamples pairs = TwoSamples.paired(new double[] {-12, -12.2, -11.8}, new double[] {-10, -10, -10});
        assertThat(pairs.percent()).isCloseTo(-20, within(1e-9));
        assertThat(pairs.interval().low()).isBetween(-26.0, -24.0);
        assertThat(pairs.interval().high()).isBetween(-16.0, -14.0);
        assertThat(pairs.contrast().mean()).isCloseTo(-2 / 11.0, within(1e-9));
    }

    @Test
    void aReferenceOfZeroGivesNoInterval() {
        assertThat(TwoSamples.paired(new double[] {1, 2}, new double[2]).interval())
                .isNull();

        assertThat(TwoSamples.paired(new double[2], new double[2]).interval()).isEqualTo(new TwoSamples.Interval(0, 0));
    }

    @Test
    void decimalDifferencesTie() {
        TwoSamples pairs = TwoSamples.paired(new double[] {0.3, 0.3}, new double[] {0.1, 0.5});
        assertThat(pairs.test().direction()).isZero();
        assertThat(pairs.percent()).isZero();
    }

    /** With 10,000 trials, the lower bound lies three standard errors from 95%. */
    @ParameterizedTest
    @CsvSource({"3, true", "6, true", "7, true", "8, true", "20, true", "8, false"})
    void theIntervalCoversTheTruthAsOftenAsItClaims(int size, boolean paired) {
        SplittableRandom random = new SplittableRandom(size);
        int trials = 10_000;
        int covered = 0;
        for (int trial = 0; trial < trials; trial++) {
            double[] reference = DoubleStream.generate(() -> 100 + 8 * random.nextGaussian())
                    .limit(size)
                    .toArray();
            double[] variant = Arrays.stream(reference)
                    .map(cost -> (paired ? cost : 100) - 10 + 5 * random.nextGaussian())
                    .toArray();
            TwoSamples samples =
                    paired ? TwoSamples.paired(variant, reference) : TwoSamples.unpaired(variant, reference);
            TwoSamples.Interval interval = samples.interval();
            covered += interval.low() <= -10 && -10 <= interval.high() ? 1 : 0;
        }
        assertThat((double) covered / trials).isBetween(0.943, 0.965);
    }

    /** The figures are from NumPy's {@code percentile} and {@code std(ddof=1)}. */
    @Test
    void describesASample() {
        Sample sample = new Sample(new double[] {10, 1, 4, 2});
        assertThat(new double[] {sample.quantile(0.25), sample.median(), sample.quantile(0.75)})
                .containsExactly(1.75, 3, 5.5);
        assertThat(sample.sd()).isCloseTo(4.031128874149275, within(1e-12));
        assertThat(new Sample(new double[] {0.1, 0.1, 0.1}).sd()).isZero();
        assertThat(new Sample(new double[] {1.5e308, 1.7e308}).mean()).isCloseTo(1.6e308, within(1e294));
    }
}
