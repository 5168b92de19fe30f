package obbo.internal.experiment.plan;

import obbo.api.problem.BestKnown;
import obbo.api.problem.Objective;
import obbo.internal.search.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * An instance of a grid. Its name is unique there, and enters its runs' seeds.
 *
 * @param objective its family's, which is stored so that a report needs no plug-in
 * @param family its name, which releases 1.0 and 1.1 did not store
 */
public record PlannedInstance(
        String name,
        Source source,
        Kind kind,
        int size,
        @Nullable BestKnown bestKnown,
        Objective objective,
        @Nullable String family) {
    /** What {@link BestKnown#source} says of a value that the grid gave. */
    public static final String FROM_GRID = "the grid";

    /** Returns what a grid's budget means for a run on this instance. */
    public Budget budget(Budget ofGrid) {
        Budget sized = ofGrid.sizedFor(size);
        return bestKnown == null ? sized : sized.aimedAt(bestKnown.value(), objective);
    }
}
