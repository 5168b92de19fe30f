/**
 * From names and settings to a checked result.
 *
 * <p>{@code MethodRegistry} knows the methods by name. {@code ConfigurationResolver} checks what a user stated against one
 * instance and fills in the rest, once; the {@code Configuration} that it returns is all that {@code Runner} needs. Two rules
 * keep stored runs and plug-ins working as obbo grows:
 *
 * <ul>
 *   <li>A run is identified by the settings that differ from their defaults, so a new setting changes no id.
 *   <li>A plug-in's name wins over a built-in one, so a new name breaks no jar.
 * </ul>
 */
@NullMarked
package obbo.internal.search.runner;

import org.jspecify.annotations.NullMarked;
