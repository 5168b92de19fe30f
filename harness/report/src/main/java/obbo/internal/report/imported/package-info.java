/**
 * Reads the results of other tools for {@code obbo analyze}: long and wide tables, and IOHprofiler folders.
 *
 * <p>Each reader hands its values to {@link obbo.internal.report.imported.ImportedRuns}, which makes the neutral table. A
 * reader says what it took a file for and what it passed over. Where a guess could change a verdict, it refuses.
 */
@NullMarked
package obbo.internal.report.imported;

import org.jspecify.annotations.NullMarked;
