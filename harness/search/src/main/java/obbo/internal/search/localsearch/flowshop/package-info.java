/** The solver for flow shops. */
@NullMarked
package obbo.internal.search.localsearch.flowshop;

import org.jspecify.annotations.NullMarked;
