package obbo.internal.search.localsearch;

import org.jspecify.annotations.Nullable;

/** A local search within one run. */
public interface Improver<S> {
    /**
     * Improves a solution in place and returns its cost, also if the budget ends on the way.
     *
     * @param origin the improved individual that the solution was made from, if there is one
     */
    double improve(S solution, double cost, @Nullable S origin);
}
