/** A problem together with its name, family, origin and best known value. */
@NullMarked
package obbo.internal.problems.instance;

import org.jspecify.annotations.NullMarked;
