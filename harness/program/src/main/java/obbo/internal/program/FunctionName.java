package obbo.internal.program;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A function in a Python file, or an algorithm of a Python library, as in {@code mine.py:mirror} or {@code mealpy:OriginalHHO}.
 *
 * @param source the file or the library
 */
public record FunctionName(String source, String function) {
    private static final Pattern NAME = Pattern.compile("(.+\\.py|mealpy|pymoo):([\\p{L}_][\\p{L}\\p{N}_]*)");

    public static Optional<FunctionName> in(@Nullable String text) {
        Matcher name = NAME.matcher(text == null ? "" : text);
        return name.matches() ? Optional.of(new FunctionName(name.group(1), name.group(2))) : Optional.empty();
    }

    public boolean isLibrary() {
        return !source.endsWith(".py");
    }

    /** Returns the command of its {@link Program}. It leaves out the function, so that one interpreter serves all of a file's. */
    public List<String> command() {
        return List.of(PythonHost.WORD, source);
    }

    @Override
    public String toString() {
        return source + ":" + function;
    }
}
