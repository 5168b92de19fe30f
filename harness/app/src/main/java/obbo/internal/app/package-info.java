/** The use cases. Each checks its request when it is made, tells an {@code Observer} how it goes, and returns a result. */
@NullMarked
package obbo.internal.app;

import org.jspecify.annotations.NullMarked;
