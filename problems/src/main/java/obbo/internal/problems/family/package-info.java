/**
 * What the built-in problem families are made of. Each family has a package of its own, with one class that implements
 * {@link obbo.internal.problems.family.BuiltInFamily}, and is listed in {@code catalog.Families}.
 */
@NullMarked
package obbo.internal.problems.family;

import org.jspecify.annotations.NullMarked;
