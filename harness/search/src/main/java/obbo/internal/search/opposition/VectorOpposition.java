package obbo.internal.search.opposition;

import java.util.List;
import java.util.SplittableRandom;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.api.random.Draws;
import obbo.api.search.Opposer;
import obbo.api.search.Opposition;
import obbo.api.search.Setting;
import obbo.api.search.Settings;

/**
 * The declarations of the built-in oppositions on vectors. {@link VectorOpposers} has their formulas.
 *
 * @param triedUnasked whether {@code obbo compare} includes it by default, as it does the three of the paper
 */
record VectorOpposition(String name, boolean triedUnasked, List<Setting> settings, OpposerFactory factory)
        implements Opposition<double[]> {
    static final List<VectorOpposition> ALL = List.of(
            ofPaper("opposite", (x, a, b, random) -> a + b - x),
            ofPaper("quasi-opposite", (x, a, b, random) -> Draws.between(random, (a + b) / 2, a + b - x)),
            ofPaper("quasi-reflected", (x, a, b, random) -> Draws.between(random, (a + b) / 2, x)),
            of("generalized", VectorOpposers.Generalized::new, CoordinateRanges.POPULATION_BOUNDS),
            of("centroid", VectorOpposers.Centroid::new, CoordinateRanges.BOUNDS),
            of("current-optimum", VectorOpposers.CurrentOptimum::new, CoordinateRanges.POPULATION_BOUNDS),
            of(
                    "dynamic",
                    VectorOpposers.Dynamic::new,
                    CoordinateRanges.POPULATION_BOUNDS,
                    VectorOpposers.Dynamic.WEIGHT),
            of("lens", VectorOpposers.Lens::new, CoordinateRanges.BOUNDS, VectorOpposers.Lens.FACTOR),
            of("weighted-reflection", VectorOpposers.WeightedReflection::new, CoordinateRanges.BOUNDS));

    /** Makes the opposer of one run. */
    interface OpposerFactory {
        Opposer<double[]> create(VectorProblem box, Settings settings, SplittableRandom random);
    }

    private static VectorOpposition ofPaper(String name, VectorOpposers.Formula formula) {
        return new VectorOpposition(
                name,
                true,
                List.of(CoordinateRanges.BOUNDS),
                (box, settings, random) -> new VectorOpposers.ByFormula(formula, box, settings, random));
    }

    private static VectorOpposition of(String name, OpposerFactory factory, Setting... settings) {
        return new VectorOpposition(name, false, List.of(settings), factory);
    }

    @Override
    public Class<double[]> solutionType() {
        return double[].class;
    }

    @Override
    public boolean madeFor(Problem<double[]> problem) {
        return triedUnasked;
    }

    @Override
    public Opposer<double[]> opposer(Problem<double[]> problem, Settings settings, SplittableRandom random) {
        return factory.create(VectorProblem.of(problem), settings, random);
    }
}
