/**
 * Local search on tours, and the solver that is built on it.
 *
 * <p>{@code Descent} applies a kind of {@code Moves} to a {@code Tour} until none shortens it. {@code ChainedLk} kicks that
 * local optimum and descends again. They rest on these invariants:
 *
 * <ul>
 *   <li>Moves see only a {@code CandidateGraph}, whose distances are symmetric. An asymmetric instance has two nodes a city,
 *       and no move removes the edge between them.
 *   <li>A tour changes only by flips, which it journals, so any trial can be undone. A flip may reverse the direction of the
 *       whole tour, so read the neighbours of a node again after one.
 *   <li>Distances are whole numbers, so the gains add up to the exact length.
 * </ul>
 */
@NullMarked
package obbo.internal.search.localsearch.tour;

import org.jspecify.annotations.NullMarked;
