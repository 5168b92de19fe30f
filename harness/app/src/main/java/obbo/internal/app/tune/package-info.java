/**
 * Iterated racing, after López-Ibáñez, Dubois-Lacoste, Pérez Cáceres, Birattari and Stützle's irace (2016).
 *
 * <p>{@code IteratedRace} draws candidates from a {@code SettingSpace}, ever closer to the best so far. In a {@code Race} they
 * run block by block, where a block is one instance with one seed, and the worse ones drop out. The invariants:
 *
 * <ul>
 *   <li>Every choice depends on the seed and on the costs alone, and never on the order in which runs end. So a tuning resumes
 *       by starting again and finding its runs in the journal.
 *   <li>A run counts against the budget once, whether it was made or found.
 *   <li>Candidates whose runs cannot differ are one candidate.
 * </ul>
 */
@NullMarked
package obbo.internal.app.tune;

import org.jspecify.annotations.NullMarked;
