package obbo.internal.search.localsearch.coloring;

import org.jspecify.annotations.Nullable;

/** A search for a proper colouring with a fixed number of colours, which works in short turns. */
interface Attempt {
    /** Takes a turn, and returns the colouring once it is found. */
    int @Nullable [] advance();
}
