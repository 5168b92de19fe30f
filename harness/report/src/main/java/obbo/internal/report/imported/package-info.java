/**
 * Reads the results of other tools for {@code obbo analyze}.
 *
 * <p>{@code Sources} reads the logs of IOHprofiler and COCO by their indexes, and a table by its {@code Layout}. That comes from a
 * {@code KnownFormat}, from the user's {@code Statement}, or from the headings. What these leave open is a {@code Question}, which
 * ends the reading or, where a released guess can be right, is stated in a note. {@code Answers} tries each other reading before
 * it prints its command. All values go to {@code ImportedRuns}, which makes the neutral table.
 */
@NullMarked
package obbo.internal.report.imported;

import org.jspecify.annotations.NullMarked;
