/** The quadratic assignment problem and QAPLIB's file formats. */
@NullMarked
package obbo.internal.problems.qap;

import org.jspecify.annotations.NullMarked;
