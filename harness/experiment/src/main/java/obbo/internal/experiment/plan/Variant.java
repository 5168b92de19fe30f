package obbo.internal.experiment.plan;

import java.util.SortedMap;

/** A column of the tables. Its settings leave out only those defaults that differ between its instances. */
public record Variant(String name, SortedMap<String, String> settings) {}
