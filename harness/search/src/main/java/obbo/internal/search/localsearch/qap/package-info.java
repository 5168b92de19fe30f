/** The solver for quadratic assignments. */
@NullMarked
package obbo.internal.search.localsearch.qap;

import org.jspecify.annotations.NullMarked;
