/**
 * What a local search is. The local searches of each problem family have a package below
 * this one, with the family's solvers.
 */
@NullMarked
package obbo.internal.search.localsearch;

import org.jspecify.annotations.NullMarked;
