/** Files that come from users: their text, words, numbers and links. */
@NullMarked
package obbo.internal.problems.text;

import org.jspecify.annotations.NullMarked;
