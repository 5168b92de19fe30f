package obbo.internal.report.results;

/** A question about two variants, which are given by their names. */
public record Comparison(String variant, String reference, Role role) {}
