package obbo.internal.search.localsearch.tour;

/** A kind of move on one tour. Each move that is weighed costs an evaluation. */
interface Moves {
    /** Makes the first move found at a node that shortens the tour, and returns its gain; 0 if the tour is as it was. */
    long improveAt(int node);
}
