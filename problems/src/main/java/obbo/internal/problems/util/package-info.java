/** Small tools that every module needs. */
@NullMarked
package obbo.internal.problems.util;

import org.jspecify.annotations.NullMarked;
