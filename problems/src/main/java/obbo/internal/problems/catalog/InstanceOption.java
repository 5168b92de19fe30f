package obbo.internal.problems.catalog;

import java.util.List;

/**
 * A key that a grid may set on an instance.
 *
 * @param values the values that it takes; empty for free text
 */
public record InstanceOption(String name, List<String> values, String meaning) {}
