/** What differs between permutations and vectors. Nothing else should need to test which of the two a solution is. */
@NullMarked
package obbo.internal.problems.space;

import org.jspecify.annotations.NullMarked;
