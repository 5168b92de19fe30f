/**
 * The algorithms on real vectors that keep their own individuals. Each starts from the same uniform population as every
 * other algorithm of its seed, evaluates only points inside the box, and runs its schedules on the run's progress, so
 * that an opposition's evaluations do not cut them short.
 *
 * <p>Results are the same on every machine: functions come from {@code StrictMath}, and sums have a fixed order.
 */
@NullMarked
package obbo.internal.search.algorithm.vector;

import org.jspecify.annotations.NullMarked;
