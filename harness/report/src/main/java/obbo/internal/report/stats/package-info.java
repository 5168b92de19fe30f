/** Statistics on plain numbers. Nothing here knows of runs or grids. */
@NullMarked
package obbo.internal.report.stats;

import org.jspecify.annotations.NullMarked;
