/**
 * Local search on colourings, and the solver that is built on it.
 *
 * <p>The rest of obbo colours a graph by first-fit on an order of its vertices. The searches here work on colours directly,
 * with a fixed number of them, and each success starts a new search with one fewer. A proper colouring goes back as the order
 * that lists its vertices colour by colour, on which first-fit never needs more colours.
 */
@NullMarked
package obbo.internal.search.localsearch.coloring;

import org.jspecify.annotations.NullMarked;
