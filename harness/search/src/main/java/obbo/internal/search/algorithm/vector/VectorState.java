package obbo.internal.search.algorithm.vector;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import obbo.api.problem.VectorProblem;
import obbo.api.search.Run;
import obbo.api.search.SearchState;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.run.RunContext;

/** Points in a box with their costs. A kept opposite takes the place of a point; subclasses mend what else they hold. */
abstract class VectorState implements SearchState<double[]> {
    final RunContext<double[]> run;
    final SplittableRandom random;
    final int dimensions;
    final double[] lower;
    final double[] upper;
    double[][] points = {};
    double[] costs = {};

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
    final void clampAndEvaluate() {
        for (double[] point : points) {
            for (int i = 0; i < dimensions; i++) {
                point[i] = Math.min(upper[i], Math.max(lower[i], point[i]));
            }
        }
        costs = run.evaluateAll(points);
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
        return costs[place];
    }

    @Override
    public void replace(int place, double[] opposite, double cost) {
        points[place] = opposite;
        costs[place] = cost;
    }
}
