/**
 * What one run owns: its generators, its evaluator, its budget, its best solution and its curve.
 *
 * <p>{@link obbo.internal.search.run.RunContext} holds them all, and is the {@code Run} that an algorithm sees. Three rules keep
 * a run a pure function of its settings, budget and seed:
 *
 * <ul>
 *   <li>Every evaluation is counted before it is made, by {@code EvaluationCounter}, which alone reads the clock.
 *   <li>What the clock decided is stored as evaluation counts, so a replay needs no clock.
 *   <li>Costs are minimised here. They become the user's values, which may be maximised, only in an outcome or a trace.
 * </ul>
 */
@NullMarked
package obbo.internal.search.run;

import org.jspecify.annotations.NullMarked;
