/**
 * The generation loop, the opposition step, and the population that the harness keeps for a {@code PopulationAlgorithm}.
 *
 * <p>{@link obbo.internal.search.population.GenerationLoop} runs an {@code Evolution}, of which there are two: a
 * {@code PooledEvolution}, whose individuals the harness keeps, and a {@code StatefulEvolution}, whose algorithm keeps them.
 *
 * <p>The pooled kind works in rounds. In a round, children or opposites join the parents as offspring, and a
 * {@code SurvivorSelection} ends it by naming the next parents. It rests on these invariants:
 *
 * <ul>
 *   <li>Within a round the parents do not change, and they are sorted by cost, so an index is a rank.
 *   <li>A child is measured against the selection's limit first. One that cannot survive is counted, but never stored.
 *   <li>Individuals and their arrays are reused, so a generation allocates nothing.
 *   <li>A permutation may be stored as its ancestor's array and a few reversals. That changes the time taken, never the
 *       result: {@code SameAsPlainTest} holds it to an implementation that builds every child.
 * </ul>
 */
@NullMarked
package obbo.internal.search.population;

import org.jspecify.annotations.NullMarked;
