package obbo.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PacerTest {
    /** The task's cost follows the work done so far, up to a bound, as that of a page does. */
    @ParameterizedTest
    @CsvSource({"0.01, 0", "0.5, 0.001", "0.5, 0.01"})
    void aTaskIsRepeatedButTakesUnderTwoPercent(double fixedSeconds, double shareOfWork) {
        long[] now = {0};
        long[] spent = {0};
        int[] times = {0};
        Pacer pacer = new Pacer(() -> now[0]);
        for (int second = 1; second <= 100_000; second++) {
            now[0] += 1_000_000_000;
            long cost = (long) (1e9 * (fixedSeconds + Math.min(1, shareOfWork * second)));
            pacer.runIfDue(() -> {
                now[0] += cost;
                spent[0] += cost;
                times[0]++;
            });
            assertThat(second < 60 || spent[0] <= 0.02 * (double) now[0])
                    .as("after %d s", second)
                    .isTrue();
        }
        assertThat(times[0]).isGreaterThan(8);
    }
}
