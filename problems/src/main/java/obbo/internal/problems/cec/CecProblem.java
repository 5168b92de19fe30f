package obbo.internal.problems.cec;

import java.util.List;
import java.util.function.ToDoubleFunction;
import obbo.api.problem.VectorProblem;

/** One function of a CEC suite in one dimension. Its costs include the bias. */
public final class CecProblem implements VectorProblem {
    private static final double BOUND = 100;

    private final CecData data;
    private final List<CecComponent> components;

    CecProblem(CecData data) {
        this.data = data;
        this.components = data.components();
    }

    CecData data() {
        return data;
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
