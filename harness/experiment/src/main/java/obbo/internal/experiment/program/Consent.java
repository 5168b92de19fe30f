package obbo.internal.experiment.program;

/**
 * Whether the user lets programs start.
 *
 * @param howToGive what the user has to do otherwise, such as "call allowCommands()"
 */
public record Consent(boolean given, String howToGive) {
    public static final Consent WITHHELD = new Consent(false, "run the grid itself, since this starts no program");
}
