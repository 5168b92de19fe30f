package obbo.internal.program;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import obbo.internal.problems.util.Numbers;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The value of a program's parameter as the text of a setting: JSON, or else the string itself. */
public final class ParameterText {
    public static final String KEY = "parameters";

    /** Each parameter is a setting of its own, so that it can be an axis, a column and a part of a variant's name. */
    public static final String PREFIX = KEY + ".";

    /** The keys that hold the parameters of a variant's algorithm, and of its opposition. */
    public static final List<String> KEYS = List.of(KEY, Program.OF_OPPOSITION + KEY);

    private ParameterText() {}

    /** Returns the name of the parameter that a setting's key stands for, if it does. */
    public static Optional<String> nameIn(String key) {
        return key.startsWith(PREFIX) ? Optional.of(key.substring(PREFIX.length())) : Optional.empty();
    }

    /** Tells whether a key is a parameter of a variant's algorithm or of its opposition. */
    public static boolean isParameter(String key) {
        return key.startsWith(PREFIX) || key.startsWith(Program.OF_OPPOSITION + PREFIX);
    }

    /** Returns the parameters among a program's keys. */
    public static ObjectNode among(Map<String, String> keys) {
        ObjectNode parameters = JsonNodeFactory.instance.objectNode();
        keys.forEach((key, value) -> nameIn(key).ifPresent(name -> parameters.set(name, json(value))));
        return parameters;
    }

    public static JsonNode json(String text) {
        try {
            JsonNode node = JsonMapper.shared().readTree(text);
            return node.isMissingNode() ? JsonNodeFactory.instance.stringNode(text) : node;
        } catch (JacksonException e) {
            return JsonNodeFactory.instance.stringNode(text);
        }
    }

    /** Reads a value that a user wrote without quotes. It takes numbers as settings do, and Python's spelling of true and false too. */
    public static JsonNode typed(String text) {
        if (text.matches("(?i)true|false|null|~|")) {
            return json(text.length() < 2 ? "null" : text.toLowerCase(Locale.ROOT));
        }
        boolean whole = !text.contains(".");
        return json(Numbers.parse(text)
                .map(number -> whole && number.scale() <= 0
                        ? number.toBigInteger().toString()
                        : Double.toString(number.doubleValue()))
                .orElse(text));
    }

    /** Returns the text that {@link #json} reads as the value. A string has quotes only where it needs them. */
    public static String text(JsonNode value) {
        boolean bare = value.isString()
                && value.equals(json(value.asString()))
                && !value.asString().isEmpty()
                && value.asString().equals(value.asString().strip());
        return bare ? value.asString() : value.toString();
    }
}
