/** The tables, built once and laid out for the terminal, Markdown and LaTeX. */
@NullMarked
package obbo.internal.report.table;

import org.jspecify.annotations.NullMarked;
