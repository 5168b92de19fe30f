/** A resolved grid and its runs, as plain data. These records are the stored format. */
@NullMarked
package obbo.internal.experiment.plan;

import org.jspecify.annotations.NullMarked;
