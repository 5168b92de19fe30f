/** Vertex colouring and its file formats. */
@NullMarked
package obbo.internal.problems.coloring;

import org.jspecify.annotations.NullMarked;
