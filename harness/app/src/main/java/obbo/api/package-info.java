/** Running a grid from Java. This package is stable API. */
@NullMarked
package obbo.api;

import org.jspecify.annotations.NullMarked;
