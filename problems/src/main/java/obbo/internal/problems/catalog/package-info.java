/** Finds, loads and fetches instances, and reads and writes their solutions. */
@NullMarked
package obbo.internal.problems.catalog;

import org.jspecify.annotations.NullMarked;
