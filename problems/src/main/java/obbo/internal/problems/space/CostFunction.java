package obbo.internal.problems.space;

/** One run's way to measure whole solutions. */
public interface CostFunction<S> {
    /** Returns the cost if it is within the limit, and otherwise any number above the limit. */
    double cost(S solution, double limit);

    /** Returns the evaluator that the problem opened for the run. */
    Object evaluator();
}
