/** Tables as spreadsheets and scripts save them. */
@NullMarked
package obbo.internal.problems.sheet;

import org.jspecify.annotations.NullMarked;
