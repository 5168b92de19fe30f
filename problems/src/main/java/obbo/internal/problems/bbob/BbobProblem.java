package obbo.internal.problems.bbob;

import java.util.function.ToDoubleFunction;
import obbo.api.problem.VectorProblem;

/** One instance of a BBOB function. Its costs include the optimal value, as COCO's do. */
public final class BbobProblem implements VectorProblem {
    private final BbobLandscape landscape;
    private final double optimalValue;

    BbobProblem(int function, int instance, int size) {
        BbobFunctions functions = new BbobFunctions(function, instance, size);
        this.landscape = functions.landscape();
        this.optimalValue = functions.optimalValue();
    }

    /** Returns the point of least cost, BBOB's x_opt. */
    public double[] optimum() {
        return landscape.optimum().clone();
    }

    /** Returns the least cost, BBOB's f_opt. */
    double optimalValue() {
        return optimalValue;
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
