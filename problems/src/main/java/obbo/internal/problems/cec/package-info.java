/**
 * The bound-constrained suites of CEC 2017 and CEC 2022, as the official C code computes them. Published results come from that
 * code, so it is followed where it departs from the technical reports.
 *
 * <p>{@link obbo.internal.problems.cec.CecDefinitions} lists what each function is made of, and {@link obbo.internal.problems.cec.CecEvaluator}
 * computes it. The shifts, matrices and shuffles are the organisers' files, which have no licence and so are not in the
 * project. Every year uses the same file names, so {@link obbo.internal.problems.cec.CecDataReader} tells them apart by checksums.
 */
@NullMarked
package obbo.internal.problems.cec;

import org.jspecify.annotations.NullMarked;
