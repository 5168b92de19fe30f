package obbo.internal.experiment.plan;

import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;

/** What an instance's solutions are. */
public enum Kind {
    /** An order whose last item is followed by the first. */
    TOUR,

    PERMUTATION,
    VECTOR;

    public static Kind of(Problem<?> problem) {
        return switch (problem) {
            case PermutationProblem orders -> orders.circular() ? TOUR : PERMUTATION;
            case VectorProblem vectors -> VECTOR;
        };
    }
}
