package obbo.internal.problems.tsp;

import obbo.internal.problems.instance.Digest;

/** Whole, non-negative distances between cities, straight from their definition. */
sealed interface Distances permits Coordinates, GreatCircle, Matrix {
    int size();

    /** Returns the distance from one city to another one. */
    long between(int a, int b);

    /** Returns a number that no distance exceeds. */
    double bound();

    /** Returns the power of ten by which these distances exceed the user's. */
    int decimals();

    Digest digest();
}
