package obbo.internal.search.algorithm.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.instance.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FactorTest {
    private static final int DRAWS = 200_000;

    private final SplittableRandom random = new SplittableRandom(29);

    /** Its eleven rows fill one block of the sums and leave a rest. */
    private static double[][] covariance() {
        return IntStream.range(0, 11)
                .mapToObj(row -> IntStream.range(0, 11)
                        .mapToDouble(column -> Math.pow(0.7, Math.abs(row - column)))
                        .toArray())
                .toArray(double[][]::new);
    }

    static Stream<Factor> factors() {
        return Stream.of(new PrincipalAxes(11), new CholeskyFactor(11));
    }

    @ParameterizedTest
    @MethodSource("factors")
    void stepsHaveTheCovarianceAndWhitenToTheirLength(Factor factor) {
        assertThat(factor.renew(covariance())).isTrue();
        double[] step = new double[11];
        double[] withLast = new double[11];
        for (int draw = 0; draw < DRAWS; draw++) {
            double squares = factor.draw(step, random);
            Vectors.addMultiple(withLast, step[10] / DRAWS, step);
            if (draw < 100) {
                double[] white = factor.whiten(step);
                assertThat(Vectors.dot(white, white)).isCloseTo(squares, within(1e-9));
            }
        }
        assertThat(withLast).containsExactly(covariance()[10], within(0.015));
    }

    @ParameterizedTest
    @MethodSource("factors")
    void aSingularMatrixIsNoticed(Factor factor) {
        double[][] ones = covariance();
        Stream.of(ones).forEach(row -> Arrays.fill(row, 1));
        assertThat(factor.renew(ones)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.460172", "1, 0.158655", "2.5, 0.00620967", "3.7, 0.000107800", "4.2, 0.0000133457"})
    void theZigguratHasTheNormalTails(double beyond, double share) {
        int draws = 5_000_000;
        long above = IntStream.range(0, draws)
                .filter(draw -> Ziggurat.normal(random) > beyond)
                .count();
        assertThat((double) above).isCloseTo(draws * share, within(4 * Math.sqrt(draws * share)));
    }
}
