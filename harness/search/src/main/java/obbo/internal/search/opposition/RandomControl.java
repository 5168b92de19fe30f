package obbo.internal.search.opposition;

import java.util.SplittableRandom;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.api.search.Opposer;
import obbo.api.search.Opposition;
import obbo.api.search.Settings;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.problems.util.Permutations;

/** The control: a random individual in place of each opposite, so the same evaluations with no opposition. */
record RandomControl<S>(Class<S> solutionType, Sampler<S> sampler) implements Opposition<S> {
    static final RandomControl<int[]> PERMUTATIONS =
            new RandomControl<>(int[].class, (problem, order, random) -> Permutations.randomize(order, random));
    static final RandomControl<double[]> VECTORS = new RandomControl<>(
            double[].class, (problem, vector, random) -> Vectors.randomize(VectorProblem.of(problem), vector, random));

    /** Fills a solution uniformly at random. */
    interface Sampler<S> {
        void fill(Problem<S> problem, S solution, SplittableRandom random);
    }

    @Override
    public String name() {
        return Oppositions.RANDOM;
    }

    @Override
    public Opposer<S> opposer(Problem<S> problem, Settings settings, SplittableRandom random) {
        return (individual, opposite) -> sampler.fill(problem, opposite, random);
    }
}
