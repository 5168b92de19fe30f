/** Writes stored runs in the formats of other tools. */
@NullMarked
package obbo.internal.report.export;

import org.jspecify.annotations.NullMarked;
