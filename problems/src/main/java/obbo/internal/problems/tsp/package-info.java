/** The travelling salesman problem and its file formats. */
@NullMarked
package obbo.internal.problems.tsp;

import org.jspecify.annotations.NullMarked;
