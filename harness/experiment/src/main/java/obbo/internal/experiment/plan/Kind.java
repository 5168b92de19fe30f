package obbo.internal.experiment.plan;

import obbo.api.problem.Objective;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.coloring.ColoringFamily;
import obbo.internal.problems.tsp.TourFamily;

/** What an instance's solutions are. */
public enum Kind {
    /** An order whose last item is followed by the first. */
    TOUR,
    /** Found only in plans of the first release, where it stood for an objective. Now a colouring is a permutation. */
    COLORING,
    PERMUTATION,
    VECTOR;

    public static Kind of(Problem<?> problem) {
        return switch (problem) {
            case PermutationProblem orders -> orders.circular() ? TOUR : PERMUTATION;
            case VectorProblem vectors -> VECTOR;
        };
    }

    /** Returns the objective of an instance in a plan of the first release, which stored only the kind. */
    Objective objectiveOfFirstRelease() {
        return switch (this) {
            case TOUR -> TourFamily.INSTANCE.objective();
            case COLORING -> ColoringFamily.INSTANCE.objective();
            case PERMUTATION, VECTOR -> Objective.COST;
        };
    }
}
