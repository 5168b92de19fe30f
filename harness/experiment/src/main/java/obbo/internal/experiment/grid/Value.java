package obbo.internal.experiment.grid;

/**
 * Something the user wrote, and where. It stays text until a setting reads it, so a label such as {@code no} is safe.
 *
 * @param origin a file or a flag
 * @param line in the file, or 0
 */
public record Value(String text, String origin, int line) {
    public static Value ofFlag(String flag, String text) {
        return new Value(text, flag, 0);
    }

    String where() {
        return line == 0 ? origin : origin + ":" + line;
    }
}
