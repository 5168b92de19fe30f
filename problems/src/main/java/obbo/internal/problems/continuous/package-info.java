/** Test functions on real vectors. */
@NullMarked
package obbo.internal.problems.continuous;

import org.jspecify.annotations.NullMarked;
