/** What the built-in algorithms and oppositions share. */
@NullMarked
package obbo.internal.search.method;

import org.jspecify.annotations.NullMarked;
