package obbo.internal.problems.cec;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import obbo.api.problem.VectorProblem;

/** One function of a CEC suite in one dimension. Its costs include the bias. */
public final class CecProblem implements VectorProblem {
    private static final double BOUND = 100;

    private final CecData data;
    private final double bias;
    private final List<CecComponent> components;

    CecProblem(CecData data) {
        CecDefinition definition = data.function().definition();
        this.data = data;
        this.bias = definition.bias();
        this.components = IntStream.range(0, definition.components().size())
                .mapToObj(i -> new CecComponent(
                        definition.components().get(i), data.shift(i), data.rotation(i), data.shuffle(i)))
                .toList();
    }

    /** Returns the first component's shift. That is the optimum of every function but 2017's f9. */
    public double[] shift() {
        return data.shift(0);
    }

    CecData data() {
        return data;
    }

    double bias() {
        return bias;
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
        return new CecEvaluator(bias, components, size());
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
