/**
 * The arithmetic that the benchmark suites on real vectors share.
 *
 * <p>Results are the same on every machine. The code uses {@code StrictMath} and operations that IEEE 754 rounds exactly, and
 * every sum has a fixed order. Nothing here allocates while it evaluates. Most basic functions are written in the offset from
 * their optimum, as sums of terms that are not negative, so that small errors keep their digits.
 */
@NullMarked
package obbo.internal.problems.landscape;

import org.jspecify.annotations.NullMarked;
