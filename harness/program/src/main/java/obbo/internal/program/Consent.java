package obbo.internal.program;

/**
 * Whether the user lets programs start.
 *
 * @param howToGive what the user has to do otherwise, such as "call allowCommands()"
 */
public record Consent(boolean given, String howToGive) {}
