package obbo.internal.problems.instance;

import obbo.api.problem.Problem;
import obbo.api.problem.ProblemFamily;

/** The family of a problem that names none, as that of a bare {@code ProblemSource}: it has every default. */
public record PlainFamily<S>() implements ProblemFamily<Problem<S>, S> {
    @Override
    public String name() {
        return "plug-in";
    }
}
