package obbo.internal.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FriedmanTest {
    @Test
    void correctsForTies() {
        Friedman test = Friedman.of(List.of(new double[][] {{1, 1, 2}, {1, 1, 2}, {1, 2, 3}, {4, 4, 4}}));
        assertThat(test.statistic()).isCloseTo(5.6, within(1e-12));
        assertThat(test.p()).isCloseTo(0.0608, within(5e-5));
        assertThat(test.beats(0, 2)).isFalse();
    }

    @Test
    void copesWithFullAgreement() {
        Friedman test = Friedman.of(Collections.nCopies(4, new double[] {1, 2, 3}));
        assertThat(test.statistic()).isEqualTo(8);
        assertThat(test.p()).isCloseTo(0.0183, within(5e-5));
        assertThat(test.criticalDifference()).isCloseTo(1.657, within(5e-4));
        assertThat(test.beats(0, 2)).isTrue();
        assertThat(test.beats(0, 1)).isFalse();
    }

    @Test
    void copesWithNothingButTies() {
        assertThat(Friedman.of(Collections.nCopies(4, new double[] {7, 7, 7})).p())
                .isEqualTo(1);
    }

    /** The figures are from {@code scipy.stats.friedmanchisquare}, SciPy 1.10.1. */
    @Test
    void equalsSciPy() {
        Friedman test = Friedman.of(IntStream.range(0, 9)
                .mapToObj(i -> IntStream.range(0, 4)
                        .mapToDouble(j -> (i * j * 7 + i + j * j) % 5)
                        .toArray())
                .toList());
        assertThat(test.statistic()).isCloseTo(12.493670886075952, within(1e-10));
        assertThat(test.p()).isCloseTo(0.00586992096502997, within(1e-12));
    }

    /** The figures are {@code scipy.stats.studentized_range.ppf(0.95, k, inf)}. */
    @ParameterizedTest
    @CsvSource({"2, 2.7718076", "3, 3.3144932", "5, 3.8576555", "10, 4.4741242", "50, 5.6460260"})
    void findsTheCriticalRange(int k, double range) {
        assertThat(Friedman.criticalRange(k)).isCloseTo(range, within(1e-6));
    }
}
