package obbo.bench;

import obbo.internal.problems.tsp.Tsp;

/** Another framework, doing the work of a default run of {@code ea}: one inversion per child, and each child measured in full. */
interface Peer {
    int INDIVIDUALS = 50;
    int GENERATIONS = 500;
    int EVALUATIONS = INDIVIDUALS * (GENERATIONS + 1);

    String name();

    /** Returns the length of the best tour found. */
    double run(Tsp tsp, long seed);
}
