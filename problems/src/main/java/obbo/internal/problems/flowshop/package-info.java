/** The permutation flow shop and its file formats. */
@NullMarked
package obbo.internal.problems.flowshop;

import org.jspecify.annotations.NullMarked;
