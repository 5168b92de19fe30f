/** What a table of results shows: its summaries, curves and verdicts, and the conclusion in words. */
@NullMarked
package obbo.internal.report.analysis;

import org.jspecify.annotations.NullMarked;
