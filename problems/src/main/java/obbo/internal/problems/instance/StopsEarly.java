package obbo.internal.problems.instance;

/** A problem on vectors that can tell quickly when a cost lies above a limit, as most children's costs do. */
public interface StopsEarly {
    /** Returns the cost if it is within the limit, and otherwise any number above the limit. */
    double cost(double[] vector, double limit);

    /** Tells whether {@link #leastCost} saves so much that it pays even if some of the costs are needed in full later. */
    boolean savesMuch();

    /** Returns a number that is at most the cost, and very near it. */
    double leastCost(double[] vector);

    /** Tells whether two numbers, each a cost or a least cost, are too close to show which of the costs is lower. */
    boolean mayTie(double one, double other);
}
