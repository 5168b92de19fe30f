/** What the commands and the Java API share. */
@NullMarked
package obbo.internal.app;

import org.jspecify.annotations.NullMarked;
