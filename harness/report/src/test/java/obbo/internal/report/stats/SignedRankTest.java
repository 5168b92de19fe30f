package obbo.internal.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignedRankTest {
    @Test
    void dropsZeros() {
        assertThat(SignedRank.of(new double[] {0, 0, 0, 1, 2, 3, 4, 5})).isEqualTo(new SignedRank(0, 5, 1, 0.0625));
        assertThat(SignedRank.of(new double[6])).isEqualTo(new SignedRank(0, 0, 0, 1));
    }

    @Test
    void equalsFullEnumerationWithTies() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            int spread = 1 + random.nextInt(12);
            double[] differences = random.ints(1 + random.nextInt(13), -spread, spread + 2)
                    .asDoubleStream()
                    .toArray();
            assertThat(SignedRank.of(differences).p())
                    .as(Arrays.toString(differences))
                    .isEqualTo(enumerated(differences));
        }
    }

    /** Tries every assignment of signs. */
    private static double enumerated(double[] differences) {
        double[] signed = Arrays.stream(differences).filter(value -> value != 0).toArray();
        double[] ranks = Arrays.stream(signed)
                .map(own -> 0.5
                        + Arrays.stream(signed)
                                .map(other -> (1 + Math.signum(Math.abs(own) - Math.abs(other))) / 2)
                                .sum())
                .toArray();
        double observed = IntStream.range(0, signed.length)
                .mapToDouble(i -> Math.signum(signed[i]) * ranks[i])
                .sum();
        int asExtreme = 0;
        for (int signs = 0; signs < 1 << signed.length; signs++) {
            double sum = 0;
            for (int i = 0; i < signed.length; i++) {
                sum += (signs >> i & 1) == 0 ? ranks[i] : -ranks[i];
            }
            asExtreme += Math.abs(sum) >= Math.abs(observed) ? 1 : 0;
        }
        return (double) asExtreme / (1 << signed.length);
    }

    /** The figures are from {@code scipy.stats.wilcoxon}, SciPy 1.10.1. */
    @Test
    void equalsSciPy() {
        double[] untied = IntStream.rangeClosed(1, 200)
                .mapToDouble(i -> i % 5 < 3 ? i : -i)
                .toArray();
        assertThat(SignedRank.of(untied).p())
                .as("method=exact")
                .isCloseTo(0.016031469859695453, withinPercentage(1e-8));
        double[] tied =
                IntStream.rangeClosed(1, 400).mapToDouble(i -> i * 7 % 11 - 4).toArray();
        assertThat(SignedRank.of(tied).p())
                .as("method=approx, correction=True")
                .isCloseTo(1.4610450091442717e-09, withinPercentage(1e-8));
    }

    /** With all ranks tied it is the sign test; the figure is SciPy's {@code binomtest(80, 200)}. */
    @Test
    void isExactWithTwoHundredTies() {
        double[] differences =
                IntStream.range(0, 200).mapToDouble(i -> i < 80 ? 1 : -1).toArray();
        assertThat(SignedRank.of(differences).p()).isCloseTo(0.005685155996750306, withinPercentage(1e-8));
    }

    @Test
    void neverGivesZero() {
        assertThat(SignedRank.of(IntStream.rangeClosed(1, 50_000)
                                .asDoubleStream()
                                .toArray())
                        .p())
                .isPositive();
    }

    @Test
    void holmStepsDownAndKeepsTheOrder() {
        assertThat(Holm.adjust(new double[] {0.25, 0.03125, 0.75, 0.0390625, 0.5}, 5))
                .containsExactly(0.75, 0.15625, 1, 0.15625, 1);
        assertThat(Holm.pairsNeeded(1)).isEqualTo(6);
        assertThat(Holm.pairsNeeded(16)).isEqualTo(10);
    }
}
