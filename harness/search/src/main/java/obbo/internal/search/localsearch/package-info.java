/**
 * What a local search is, and what the built-in methods share. The local searches of each problem family have a package below
 * this one, with the family's solvers.
 */
@NullMarked
package obbo.internal.search.localsearch;

import org.jspecify.annotations.NullMarked;
