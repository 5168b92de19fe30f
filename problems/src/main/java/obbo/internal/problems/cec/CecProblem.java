package obbo.internal.problems.cec;

import java.util.List;
import java.util.function.ToDoubleFunction;
import obbo.api.problem.VectorProblem;

/** One function of a CEC suite in one dimension. Its costs include the bias. */
public record CecProblem(CecData data, List<CecComponent> components) implements VectorProblem {
    private static final double BOUND = 100;

    CecProblem(CecData data) {
        this(data, data.components());
    }

    @Override
    public int size() {
        return data.function().size();
    }

    @Override
    public double cost(double[] solution) {
        return evaluator().applyAsDouble(solution);
    }

    @Override
    public ToDoubleFunction<double[]> evaluator() {
        return new CecEvaluator(data.function().definition().bias(), components, size());
    }

    @Override
    public double lower(int coordinate) {
        return -BOUND;
    }

    @Override
    public double upper(int coordinate) {
        return BOUND;
    }
}
