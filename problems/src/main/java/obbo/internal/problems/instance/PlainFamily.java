package obbo.internal.problems.instance;

import obbo.api.problem.Objective;
import obbo.api.problem.Problem;
import obbo.api.problem.ProblemFamily;

/** The family of a problem that names none, as that of a bare {@code ProblemSource} or of a program. */
public record PlainFamily<S>(String name, Objective objective) implements ProblemFamily<Problem<S>, S> {
    public static final PlainFamily<?> OF_PLUGIN = new PlainFamily<>("plug-in", Objective.COST);

    /** Returns the objective of values that have no name of their own. */
    public static Objective values(boolean maximized) {
        return maximized
                ? new Objective(true, "value", "higher values", "lower values")
                : new Objective(false, "value", "lower values", "higher values");
    }
}
