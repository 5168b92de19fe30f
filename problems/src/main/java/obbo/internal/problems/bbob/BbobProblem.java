package obbo.internal.problems.bbob;

import java.util.function.ToDoubleFunction;
import obbo.api.problem.VectorProblem;

/**
 * One instance of a BBOB function. Its costs include the optimal value, as COCO's do.
 *
 * @param optimalValue the least cost, BBOB's f_opt
 */
public record BbobProblem(BbobLandscape landscape, double optimalValue) implements VectorProblem {

    /** Returns the point of least cost, BBOB's x_opt. */
    public double[] optimum() {
        return landscape.optimum().clone();
    }

    @Override
    public int size() {
        return landscape.optimum().length;
    }

    @Override
    public double cost(double[] solution) {
        return evaluator().applyAsDouble(solution);
    }

    @Override
    public ToDoubleFunction<double[]> evaluator() {
        ToDoubleFunction<double[]> error = landscape.evaluator();
        // Rounding could put Schwefel's function just below its proven optimum.
        return x -> optimalValue + Math.max(0, error.applyAsDouble(x));
    }

    @Override
    public double lower(int coordinate) {
        return -BbobLandscape.BOUND;
    }

    @Override
    public double upper(int coordinate) {
        return BbobLandscape.BOUND;
    }
}
