package obbo.internal.problems.catalog;

import java.util.Optional;
import obbo.api.problem.BestKnown;
import obbo.api.problem.Problem;
import obbo.api.problem.ProblemFamily;
import obbo.internal.problems.family.BuiltInFamily;
import obbo.internal.problems.instance.Instance;

/** A family with one of its problems. It ties the types of the two together, which an {@link Instance} cannot. */
record TypedProblem(ProblemFamily<Problem<Object>, Object> family, Problem<Object> problem) {
    @SuppressWarnings("unchecked") // The family made the problem.
    static TypedProblem of(ProblemFamily<?, ?> family, Problem<?> problem) {
        return new TypedProblem((ProblemFamily<Problem<Object>, Object>) family, (Problem<Object>) problem);
    }

    static TypedProblem of(Instance instance) {
        return of(instance.family(), instance.problem());
    }

    Optional<BestKnown> bestKnown() {
        return family.bestKnown(problem);
    }

    /** Returns the family, unless it is a plug-in's. */
    Optional<BuiltInFamily<Problem<Object>, Object>> builtIn() {
        return family instanceof BuiltInFamily<Problem<Object>, Object> own ? Optional.of(own) : Optional.empty();
    }
}
