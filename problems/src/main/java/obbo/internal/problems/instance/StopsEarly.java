package obbo.internal.problems.instance;

/** A problem on vectors that can tell quickly when a cost lies above a limit, as most children's costs do. */
public interface StopsEarly {
    /** Returns the cost if it is within the limit, and otherwise any number above the limit. */
    double cost(double[] vector, double limit);

    /** Tells whether a limit saves so much that it pays even if some of the costs are needed in full later. */
    boolean savesMuch();
}
