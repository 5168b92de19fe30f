/**
 * The built-in oppositions, and the controls that stand in for any opposition.
 *
 * <p>A new opposition is one class here and one entry in {@code Oppositions}. It says only how an opposite is made, and draws
 * only from the generator that it is given. {@code MatchedControl} wraps it, so it needs no control of its own.
 */
@NullMarked
package obbo.internal.search.opposition;

import org.jspecify.annotations.NullMarked;
