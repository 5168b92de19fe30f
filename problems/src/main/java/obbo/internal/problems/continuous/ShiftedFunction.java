package obbo.internal.problems.continuous;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import obbo.api.problem.VectorProblem;
import obbo.api.random.Draws;
import obbo.internal.problems.instance.Digest;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.instance.StopsEarly;
import obbo.internal.problems.text.Input;

/** A test function whose optimum is moved off the centre, toward which the quasi-oppositions pull. */
public record ShiftedFunction(TestFunction function, double[] optimum) implements VectorProblem, StopsEarly {
    /** Far more than quick sines can change a value, as a share of it and for each coordinate. */
    private static final double SLACK = 1e-9;

    public static Parsed generate(TestFunction function, long dimensions, Input input) {
        int least = function == TestFunction.ROSENBROCK ? 2 : 1;
        double[] optimum = new double[input.within(dimensions, least, Limits.DIMENSIONS, "dimensions")];
        Arrays.fill(optimum, function.usualOptimum);
        if (!function.canShift()) {
            input.accept("shift", "false");
        } else if (input.option("shift").orElse("true").equals("true")) {
            SplittableRandom random = Digest.generator(function.label() + "-" + dimensions);
            double centre = (function.lower + function.upper) / 2;
            for (int i = 0; i < optimum.length; i++) {
                double offset = Draws.between(random, 0.2, 0.8) * (function.upper - centre);
                optimum[i] = Draws.chance(random, 0.5) ? centre - offset : centre + offset;
            }
        }
        Digest digest = new Digest("vector " + function.label());
        String sha256 =
                digest.add(function.lower).add(function.upper).add(optimum).finish();
        return new Parsed(TestFunctionFamily.INSTANCE, new ShiftedFunction(function, optimum), sha256, 0, List.of());
    }

    /** Tells whether it has both a shifted and an unshifted form. */
    public boolean canShift() {
        return function.canShift();
    }

    double leastValue() {
        return function.leastValue(optimum.length);
    }

    /** Returns the point of least cost. */
    @Override
    public double[] optimum() {
        return optimum.clone();
    }

    @Override
    public int size() {
        return optimum.length;
    }

    @Override
    public double cost(double[] solution) {
        return function.value(solution, optimum, Trigonometry.STRICT);
    }

    @Override
    public double cost(double[] solution, double limit) {
        double least = savesMuch() && limit < Double.POSITIVE_INFINITY ? leastCost(solution) : limit;
        return least > limit ? least : cost(solution);
    }

    @Override
    public double leastCost(double[] solution) {
        return function.value(solution, optimum, Trigonometry.QUICK) * (1 - SLACK) - SLACK * solution.length;
    }

    @Override
    public boolean mayTie(double one, double other) {
        return Math.abs(one - other) <= 3 * SLACK * (Math.min(one, other) + optimum.length);
    }

    @Override
    public boolean savesMuch() {
        return function.takesSines();
    }

    @Override
    public double lower(int coordinate) {
        return function.lower;
    }

    @Override
    public double upper(int coordinate) {
        return function.upper;
    }
}
