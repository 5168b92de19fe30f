package obbo.internal.problems.bbob;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * A BBOB function less its optimal value. A point's offset from the optimum goes through the transformations in turn, and a
 * basic function measures the result.
 *
 * @param basicFunction makes the function for one run, so that it may keep buffers
 * @param penalty the weight of a point's squared distance from the box
 */
record BbobLandscape(
        double[] optimum,
        List<Transformation> transformations,
        Supplier<ToDoubleFunction<double[]>> basicFunction,
        double penalty) {
    static final double BOUND = 5;

    static BbobLandscape of(
            double[] optimum, ToDoubleFunction<double[]> basicFunction, Transformation... transformations) {
        return new BbobLandscape(optimum, List.of(transformations), () -> basicFunction, 0);
    }

    BbobLandscape withPenalty(double weight) {
        return new BbobLandscape(optimum, transformations, basicFunction, weight);
    }

    /** Returns what computes the function on one thread. */
    ToDoubleFunction<double[]> evaluator() {
        ToDoubleFunction<double[]> function = basicFunction.get();
        Transformation[] steps = transformations.toArray(Transformation[]::new);
        double[][] stages = new double[steps.length + 1][optimum.length];
        return x -> {
            double[] offset = stages[0];
            for (int i = 0; i < offset.length; i++) {
                offset[i] = x[i] - optimum[i];
            }
            for (int step = 0; step < steps.length; step++) {
                steps[step].apply(stages[step], stages[step + 1]);
            }
            double value = function.applyAsDouble(stages[steps.length]);
            return penalty == 0 ? value : value + penalty * squaredExcess(x, BOUND);
        };
    }

    /** Returns the squared distance of a point from the cube within a bound of the origin. */
    static double squaredExcess(double[] x, double bound) {
        double sum = 0;
        for (double coordinate : x) {
            double excess = Math.abs(coordinate) - bound;
            if (excess > 0) {
                sum += excess * excess;
            }
        }
        return sum;
    }
}
