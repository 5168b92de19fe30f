/**
 * From the runs of two variants to one word.
 *
 * <p>On each instance, a comparison's runs give an {@link obbo.internal.report.verdict.InstanceComparison}. {@link
 * obbo.internal.report.verdict.VerdictRule} joins these into a {@link obbo.internal.report.verdict.Verdict}, and is the only place
 * where one is decided. Effects here are losses: below 0 the variant is the better, also on a maximised problem.
 * Swapping the sides mirrors every verdict, and the order of runs and instances changes none.
 */
@NullMarked
package obbo.internal.report.verdict;

import org.jspecify.annotations.NullMarked;
