package obbo.internal.search.opposition;

import java.util.SplittableRandom;
import obbo.api.problem.Problem;
import obbo.api.search.Opposer;
import obbo.api.search.Opposition;
import obbo.api.search.Settings;
import obbo.internal.problems.space.Space;

/** The control: a random individual in place of each opposite, so the same evaluations with no opposition. */
record RandomControl<S>(Class<S> solutionType) implements Opposition<S> {
    @Override
    public String name() {
        return Oppositions.RANDOM;
    }

    @Override
    public Opposer<S> opposer(Problem<S> problem, Settings settings, SplittableRandom random) {
        Space<S> space = Space.of(problem);
        return (individual, opposite) -> space.randomize(opposite, random);
    }
}
