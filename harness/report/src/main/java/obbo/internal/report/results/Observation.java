package obbo.internal.report.results;

import obbo.internal.search.run.Curve;
import org.jspecify.annotations.Nullable;

/**
 * One run, with as much as is known of it.
 *
 * @param value the best that it reached; infinity if it found no feasible point
 * @param seed what pairs it with a run of another variant; no two runs of a cell have the same
 * @param curve its best value so far; a run that has one also has its evaluations, or else its generations
 * @param mirrored for a run of a matched control on vectors, whether the opposites that it stood in for were mirror images
 * @param violation the least that it reached
 */
public record Observation(
        double value,
        @Nullable String seed,
        @Nullable Long evaluations,
        @Nullable Long generations,
        @Nullable Curve curve,
        @Nullable Boolean mirrored,
        double violation) {

    public Observation(
            double value,
            @Nullable String seed,
            @Nullable Long evaluations,
            @Nullable Long generations,
            @Nullable Curve curve) {
        this(value, seed, evaluations, generations, curve, null, 0);
    }

    public boolean isFeasible() {
        return violation == 0;
    }

    /** Returns the best value once so many evaluations were spent, or infinity if none is known by then. */
    public double atEvaluation(long evaluation) {
        if (evaluations != null && evaluation >= evaluations) {
            return value;
        }
        return curve == null ? Double.POSITIVE_INFINITY : curve.atEvaluation(evaluation);
    }

    /** Returns the best value at the end of a generation, or infinity if none is known by then. */
    public double atGeneration(long generation) {
        if (generations != null && generation >= generations) {
            return value;
        }
        return curve == null ? Double.POSITIVE_INFINITY : curve.atGeneration(generation);
    }
}
