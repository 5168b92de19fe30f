package obbo.internal.experiment.grid;

import java.util.LinkedHashMap;
import java.util.Map;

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

    /** Returns another text from the same place. */
    Value withText(String other) {
        return new Value(other, origin, line);
    }

    static Map<String, String> texts(Map<String, Value> values) {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((key, value) -> texts.put(key, value.text));
        return texts;
    }

    String where() {
        return line == 0 ? origin : origin + ":" + line;
    }
}
