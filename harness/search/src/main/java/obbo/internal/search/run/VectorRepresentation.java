package obbo.internal.search.run;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.instance.StopsEarly;
import obbo.internal.problems.instance.Vectors;

/** Real vectors in a box. */
record VectorRepresentation(VectorProblem problem, ToDoubleFunction<double[]> evaluator)
        implements Representation<double[]> {
    /** The golden ratio's bits, whose multiples tell the coordinates apart. */
    private static final long ODD_STRIDE = 0x9e3779b97f4a7c15L;

    @Override
    public double[] blank() {
        return new double[problem.size()];
    }

    @Override
    public void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }

    @Override
    public void randomize(double[] vector, SplittableRandom random) {
        Vectors.randomize(problem, vector, random);
    }

    @Override
    public double cost(double[] vector, double limit) {
        return problem instanceof StopsEarly early ? early.cost(vector, limit) : evaluator.applyAsDouble(vector);
    }

    @Override
    public long fingerprint(double[] vector) {
        // A sum, so that no coordinate waits for the one before.
        long sum = 0;
        for (int i = 0; i < vector.length; i++) {
            sum += Representation.mix(Double.doubleToRawLongBits(vector[i]) + (i + 1) * ODD_STRIDE);
        }
        return sum;
    }

    @Override
    public double distance(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            double share = one[i] == other[i] ? 0 : (one[i] - other[i]) / (problem.upper(i) - problem.lower(i));
            sum += share * share;
        }
        return Math.sqrt(sum / one.length);
    }

    @Override
    public boolean contains(double[] vector) {
        return Vectors.liesIn(problem, vector);
    }
}
