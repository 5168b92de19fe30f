package obbo.internal.problems.space;

/**
 * One run's way to measure whole solutions.
 *
 * @param evaluator what the problem opened for the run
 */
public record CostFunction<S>(Object evaluator, Limited<S> limited) {
    public interface Limited<S> {
        /** Returns the cost if it is within the limit, and otherwise any number above the limit. */
        double cost(S solution, double limit);
    }
}
