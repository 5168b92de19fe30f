/**
 * Reports on obbo's own result folders. It turns a plan and its journal into the neutral table of results, and adds what
 * only such runs have: ids, runtimes, solutions and the paper's figures.
 */
@NullMarked
package obbo.internal.report.grid;

import org.jspecify.annotations.NullMarked;
