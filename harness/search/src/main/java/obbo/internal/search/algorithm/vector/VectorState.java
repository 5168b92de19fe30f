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

/** Points in a box with their costs. A kept opposite takes the place of a point; subclasses mend what else they hold. */
abstract class VectorState implements SearchState<double[]>, Reranks {
    final RunContext<double[]> run;
    final SplittableRandom random;
    final int dimensions;
    final double[] lower;
    final double[] upper;
    double[][] points = {};
    double[] costs = {};

    /** The places whose entry in {@link #costs} only says that the cost is above a limit. */
    private final BitSet ruledOut = new BitSet();

    VectorState(Run<double[]> run, int population) {
        this.run = (RunContext<double[]>) run;
        random = run.random();
        VectorProblem box = VectorProblem.of(run.problem());
        dimensions = box.size();
        lower = Vectors.lowerBounds(box);
        upper = Vectors.upperBounds(box);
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
        evaluate(place -> limit);
    }

    /** Evaluates all points. A cost above its place's limit is worked out in full only if {@link #cost} is asked for it, as in a jump. */
    final void evaluate(IntToDoubleFunction limit) {
        if (!(run.problem() instanceof StopsEarly quick && quick.savesMuch())) {
            costs = run.evaluateAll(points);
            return;
        }
        ruledOut.clear();
        for (int place = 0; place < size(); place++) {
            double most = limit.applyAsDouble(place);
            boolean affordable = run.spend(1);
            costs[place] = affordable ? run.measure(points[place], most) : Double.POSITIVE_INFINITY;
            if (affordable && costs[place] > most) {
                ruledOut.set(place);
            }
        }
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
