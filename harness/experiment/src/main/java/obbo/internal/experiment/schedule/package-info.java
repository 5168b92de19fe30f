/**
 * Makes the runs that a folder lacks, for a grid or a race.
 *
 * <p>{@code PendingRuns} lists them, an {@code Engine} passes each to the {@code RunExecutor}, and the {@code Collector} writes
 * what comes back to the journal. The invariants:
 *
 * <ul>
 *   <li>A result depends on the specification of its run alone, so an engine may make runs in any order, or twice.
 *   <li>Only the thread of the collector writes to the journal or calls the {@code Observer}.
 *   <li>Outdated runs are retired in the journal before any new one starts, so an interruption never mixes old and new.
 * </ul>
 */
@NullMarked
package obbo.internal.experiment.schedule;

import org.jspecify.annotations.NullMarked;
