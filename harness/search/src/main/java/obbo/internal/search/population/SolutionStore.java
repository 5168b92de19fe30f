package obbo.internal.search.population;

/** How the individuals' solutions are stored. It takes only individuals that it has made. */
interface SolutionStore<S> {
    /** Returns the array to write the next new solution into. */
    S buffer();

    /** Returns an individual that owns what was written into the buffer. Another array becomes the buffer. */
    Individual takeBuffer();

    /** Returns an individual's solution, which stays as it is for as long as the individual lives. */
    S solutionOf(Individual individual);

    /** Returns an individual's solution for a short look, which may be cheaper. It holds until the next peek. */
    default S peek(Individual individual) {
        return solutionOf(individual);
    }

    /** Takes an individual back for reuse. */
    void release(Individual individual);
}
