/**
 * A grid as the user wrote it, and how it is checked and resolved into a plan.
 *
 * <p>{@code GridFile} or the flags of a command fill a {@code Grid} with values that are still text and know their line.
 * {@code Planner} loads the instances, multiplies out the variants, checks each on every instance, adds the controls and names
 * them all. Each step adds to one {@code ValidationErrors} and goes on, so the user sees all errors at once, and no run starts
 * while there is one.
 */
@NullMarked
package obbo.internal.experiment.grid;

import org.jspecify.annotations.NullMarked;
