/** report.html: the text and tables are written here, and scripts draw the charts from the data beside them. */
@NullMarked
package obbo.internal.report.page;

import org.jspecify.annotations.NullMarked;
