package obbo.internal.problems.cec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every function in every dimension, on made-up data: random shifts, and matrices and shuffles that reverse the coordinates. */
class CecProblemTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private CecData madeUp(CecFunction function) {
        int size = function.size();
        int components = function.definition().components().size();
        return new CecData(
                function,
                random.doubles((long) components * CecFunction.SHIFT_LENGTH, -80, 80)
                        .toArray(),
                IntStream.range(0, components * size * size)
                        .mapToDouble(cell -> cell / size % size + cell % size == size - 1 ? 1 : 0)
                        .toArray(),
                IntStream.range(0, function.definition().shuffles() ? components * size : 0)
                        .mapToDouble(i -> size - i % size)
                        .toArray());
    }

    @ParameterizedTest
    @EnumSource
    void theOptimumCostsTheBiasAndNothingIsLower(CecSuite suite) {
        for (int number = 1; number <= suite.functions; number++) {
            for (int size : suite.dimensions(number)) {
                CecFunction function = new CecFunction(suite, number, size);
                CecProblem problem = new CecProblem(madeUp(function));
                double offset = suite == CecSuite.CEC2017 && number == 9 ? 1 : 0;
                double[] optimum = Arrays.stream(problem.data().shift(0))
                        .map(x -> x + offset)
                        .toArray();
                assertThat(problem.cost(optimum))
                        .as(function.name())
                        .isCloseTo(function.definition().bias(), within(1e-10));
                ToDoubleFunction<double[]> evaluator = problem.evaluator();
                for (double scale = 100; scale > 1e-15; scale /= 4) {
                    double reach = scale;
                    double[] point = Arrays.stream(optimum)
                            .map(x -> x + random.nextDouble(-reach, reach))
                            .toArray();
                    assertThat(evaluator.applyAsDouble(point))
                            .as(function.name())
                            .isFinite()
                            .isGreaterThanOrEqualTo(function.definition().bias())
                            .isEqualTo(problem.cost(point));
                }
            }
        }
    }
}
