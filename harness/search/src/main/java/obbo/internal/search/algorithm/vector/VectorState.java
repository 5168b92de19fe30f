package obbo.internal.search.algorithm.vector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import obbo.api.problem.VectorProblem;
import obbo.api.search.Run;
import obbo.api.search.SearchState;
import obbo.internal.problems.instance.StopsEarly;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.population.Reranks;
import obbo.internal.search.run.ConstraintRule;
import obbo.internal.search.run.RunContext;
import org.jspecify.annotations.Nullable;

/** Points in a box with their costs. A kept opposite takes the place of a point; subclasses mend what else they hold. */
abstract class VectorState implements SearchState<double[]>, Reranks {
    final RunContext<double[]> run;
    final SplittableRandom random;
    final int dimensions;
    final double[] lower;
    final double[] upper;

    /** The problem, if it has a much quicker way to a least cost. */
    final @Nullable StopsEarly quick;

    double[][] points = {};
    double[] costs = {};

    /** The places whose entry in {@link #costs} is only a least cost. */
    private final BitSet ruledOut = new BitSet();

    VectorState(Run<double[]> run, int population) {
        this.run = (RunContext<double[]>) run;
        random = run.random();
        VectorProblem box = VectorProblem.of(run.problem());
        dimensions = box.size();
        lower = Vectors.lowerBounds(box);
        upper = Vectors.upperBounds(box);
        quick = box instanceof StopsEarly early && early.savesMuch() ? early : null;
        drawUniformly(population);
    }

    /** Replaces all points by so many random ones, and evaluates them. */
    final void drawUniformly(int population) {
        points = Stream.generate(run::randomSolution).limit(population).toArray(double[][]::new);
        costs = run.evaluateAll(points);
    }

    /** Moves each point to the nearest place in the box, and evaluates it there. */
    final void clampAndEvaluate(double limit) {
        for (double[] point : points) {
            clamp(point);
        }
        evaluate(limit);
    }

    /** Evaluates all points. A cost above the limit may be only a least cost, until {@link #cost} is asked for it, as in a jump. */
    final void evaluate(double limit) {
        ruledOut.clear();
        if (quick == null || limit == Double.POSITIVE_INFINITY || run.tap().isOpen()) {
            costs = run.evaluateAll(points);
            return;
        }
        for (int place = 0; place < size(); place++) {
            double least = quick.leastCost(points[place]);
            ruledOut.set(place, least > limit && run.spend(1));
            costs[place] = ruledOut.get(place) ? least : run.evaluate(points[place]);
        }
    }

    final boolean isExact(int place) {
        return !ruledOut.get(place);
    }

    final void clamp(double[] point) {
        for (int i = 0; i < dimensions; i++) {
            point[i] = Math.min(upper[i], Math.max(lower[i], point[i]));
        }
    }

    /** Clamps and evaluates a new point, puts it in a place if it is better than what stands there, and tells whether it was. */
    final boolean keepIfBetter(int place, double[] point) {
        clamp(point);
        double cost = run.evaluate(point);
        boolean better = cost < costs[place];
        if (better) {
            points[place] = point;
            costs[place] = cost;
        }
        return better;
    }

    /** Returns a new vector, whose coordinates are worked out in their order. */
    final double[] vector(IntToDoubleFunction coordinate) {
        double[] vector = new double[dimensions];
        for (int i = 0; i < dimensions; i++) {
            vector[i] = coordinate.applyAsDouble(i);
        }
        return vector;
    }

    final double[] sumOfPoints() {
        double[] sum = new double[dimensions];
        for (double[] point : points) {
            Vectors.addMultiple(sum, 1, point);
        }
        return sum;
    }

    @Override
    public void rerank(ConstraintRule rule) {
        Arrays.setAll(costs, place -> rule.rerank(points[place], costs[place]));
    }

    /** Returns the places from the lowest value to the highest. Equal values go by place. */
    static int[] ranking(double[] values) {
        return Permutations.sortedBy(values.length, place -> values[place]);
    }

    @Override
    public final int size() {
        return points.length;
    }

    @Override
    public final double[] solution(int place) {
        return points[place];
    }

    @Override
    public final double cost(int place) {
        if (ruledOut.get(place)) {
            ruledOut.clear(place);
            costs[place] = run.problem().cost(points[place]);
        }
        return costs[place];
    }

    @Override
    public void replace(int place, double[] opposite, double cost) {
        ruledOut.clear(place);
        points[place] = opposite;
        costs[place] = cost;
    }
}
