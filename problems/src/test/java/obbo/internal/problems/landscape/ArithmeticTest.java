package obbo.internal.problems.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 2, 50, 1e6})
    void sinesAreAsExactAsTheirArgument(double reach) {
        for (int i = 0; i < 10_000; i++) {
            double angle = random.nextDouble(-reach, reach);
            double allowed = 1e-15 * Math.abs(angle);
            assertThat(Sines.sin(angle)).isCloseTo(StrictMath.sin(angle), within(allowed));
            assertThat(Sines.cos(angle)).isCloseTo(StrictMath.cos(angle), within(1e-15 + allowed));
        }
    }

    @Test
    void aRippleVanishesAtWholeNumbersAndKeepsItsDigitsNearThem() {
        assertThat(Sines.ripple(-12_345)).isZero();
        assertThat(Sines.ripple(1e-20) / (2 * Math.PI * Math.PI * 1e-40)).isCloseTo(1, within(1e-15));
    }

    /** The repeats let the JIT compile the product, with vector instructions where the machine has them. */
    @ParameterizedTest
    @ValueSource(ints = {2, 7, 30, 100})
    void aProductSumsEachRowFromLeftToRight(int size) {
        double[] entries = random.doubles(size * size, -1, 1).toArray();
        double[] vector = random.doubles(size, -100, 100).toArray();
        double[] expected = new double[size];
        for (int cell = 0; cell < entries.length; cell++) {
            expected[cell / size] += entries[cell] * vector[cell % size];
        }
        ColumnMatrix matrix = ColumnMatrix.ofRows(entries, 0, size);
        double[] product = new double[size];
        for (int repeat = 0; repeat < 20_000; repeat++) {
            matrix.multiply(vector, product);
        }
        assertThat(product).containsExactly(expected);
    }
}
