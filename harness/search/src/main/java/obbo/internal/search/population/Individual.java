package obbo.internal.search.population;

/** What selection knows of one solution. Each {@link SolutionStore} has a subclass that holds the solution itself. */
abstract class Individual {
    double cost;
    long fingerprint;

    /** A lower bound on the cost of this individual's opposite, known from an earlier jump. */
    double oppositeBound;

    /** Decides between equal costs: the lower goes first. */
    int priority;

    /** A mark that the pool sets while it ends a round. */
    boolean survives;

    final boolean precedes(Individual other) {
        return cost < other.cost || (cost == other.cost && priority < other.priority);
    }
}
