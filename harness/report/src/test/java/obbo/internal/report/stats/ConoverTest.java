package obbo.internal.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConoverTest {
    @Test
    void dropsTheColumnsBeyondTheCriticalDifference() {
        Conover test = Conover.of(List.of(
                new double[] {1, 2, 3},
                new double[] {1, 2, 3},
                new double[] {2, 1, 3},
                new double[] {1, 2, 3},
                new double[] {2, 1, 3}));
        assertThat(test.rankSums()).containsExactly(7, 8, 15);
        // The 97.5% point of t with 8 degrees of freedom is 2.306, and the root is of 2 (5 * 70 - 338) / 8.
        assertThat(test.criticalDifference()).isCloseTo(2.306 * Math.sqrt(3), within(1e-3));
        assertThat(test.worse().stream()).containsExactly(2);
    }

    @Test
    void dropsNothingUnlessFriedmansTestAllows() {
        assertThat(Conover.of(List.of(new double[] {1, 2, 3}, new double[] {1, 2, 3})).worse().stream())
                .isEmpty();
        assertThat(Conover.of(Collections.nCopies(9, new double[] {4, 4})).worse().stream())
                .isEmpty();
        assertThat(Conover.of(Collections.nCopies(5, new double[] {4, 5})).worse().stream())
                .containsExactly(1);
    }
}
