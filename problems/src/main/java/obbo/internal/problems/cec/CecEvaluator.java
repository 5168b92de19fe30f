package obbo.internal.problems.cec;

import java.util.List;
import java.util.function.ToDoubleFunction;
import obbo.internal.problems.cec.CecDefinition.ComponentDefinition;
import obbo.internal.problems.landscape.BasicFunctions;

/** Computes a function for one run. A composition is a mean of its components, weighted by how near their shifts are. */
final class CecEvaluator implements ToDoubleFunction<double[]> {
    /** The official code's stand-in for the infinite weight of a component at its own shift. */
    private static final double WEIGHT_AT_SHIFT = 1e99;

    private final double bias;
    private final List<CecComponent> components;
    private final List<ToDoubleFunction<double[]>> functions;
    private final double[] offset;

    CecEvaluator(double bias, List<CecComponent> components, int size) {
        this.bias = bias;
        this.components = components;
        this.functions = components.stream().map(CecComponent::evaluator).toList();
        this.offset = new double[size];
    }

    @Override
    public double applyAsDouble(double[] x) {
        double error = components.size() == 1 ? value(0, x) : composition(x);
        // Rounding could put Schwefel's function just below its proven optimum.
        return bias + Math.max(0, error);
    }

    /** Returns a component's value, and leaves the offset from its shift in the buffer. */
    private double value(int index, double[] x) {
        components.get(index).subtractShift(x, offset);
        return functions.get(index).applyAsDouble(offset);
    }

    private double composition(double[] x) {
        double weights = 0;
        double weightedSum = 0;
        double plainSum = 0;
        for (int index = 0; index < components.size(); index++) {
            ComponentDefinition definition = components.get(index).definition();
            double value = definition.lambda() * value(index, x) + definition.bias();
            double weight = weight(BasicFunctions.sphere(offset), definition.sigma());
            weights += weight;
            weightedSum += weight * value;
            plainSum += value;
        }
        // Far outside the box every weight underflows.
        return weights > 0 ? weightedSum / weights : plainSum / components.size();
    }

    private double weight(double squaredDistance, double sigma) {
        return squaredDistance == 0
                ? WEIGHT_AT_SHIFT
                : StrictMath.exp(-squaredDistance / (2 * sigma * sigma * offset.length)) / Math.sqrt(squaredDistance);
    }
}
