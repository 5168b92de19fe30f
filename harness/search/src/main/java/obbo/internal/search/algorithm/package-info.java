/**
 * The built-in algorithms that fit any permutation or any vector. A new one is one class here and one entry in
 * {@code Algorithms}. They implement the same interfaces as those of a plug-in.
 */
@NullMarked
package obbo.internal.search.algorithm;

import org.jspecify.annotations.NullMarked;
