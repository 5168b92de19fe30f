/**
 * Tells one build of a plug-in from another, so that runs of old code are never taken for current ones.
 *
 * <p>The digest may change when the results would not, as after a comment moves the line numbers. It must not stay the
 * same when they could.
 */
@NullMarked
package obbo.internal.experiment.code;

import org.jspecify.annotations.NullMarked;
