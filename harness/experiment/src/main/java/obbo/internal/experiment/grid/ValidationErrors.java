package obbo.internal.experiment.grid;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import obbo.api.problem.BadInputException;
import obbo.api.search.Setting;

/** Everything that is wrong with a grid, to be reported together. A wrong value is reported once, however often it is used. */
final class ValidationErrors {
    private static final int MOST_SHOWN = 200;

    private final Map<Value, String> messages = new LinkedHashMap<>();
    private String advice = "";

    /** Sets a line that follows the mistakes. */
    void advise(String line) {
        advice = "\n" + line;
    }

    void add(Value at, String message) {
        messages.putIfAbsent(at, message);
    }

    /** Adds an error for one of several keys that may have the same text in the same line. */
    void add(String key, Value at, String message) {
        add(at.withText(key + "=" + at.text()), message);
    }

    /** Returns the result of a step, or notes why there is none. */
    <T> Optional<T> attempt(Value at, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException e) {
            add(at, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    Optional<String> read(Setting setting, Value value) {
        return attempt(value.withText(setting.name() + "=" + value.text()), () -> setting.canonical(value.text()));
    }

    int count() {
        return messages.size();
    }

    /** Tells whether no more would be shown, so that looking on is wasted. */
    boolean full() {
        return messages.size() > MOST_SHOWN;
    }

    void throwIfAny() {
        if (messages.isEmpty()) {
            return;
        }
        List<String> lines = messages.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getKey().line()))
                .map(entry ->
                        (entry.getKey().origin().isEmpty() ? "" : entry.getKey().where() + ": ") + entry.getValue())
                .distinct()
                .toList();
        throw new BadInputException(
                lines.size() == 1
                        ? lines.getFirst()
                        : Math.min(lines.size(), MOST_SHOWN) + " mistakes, so nothing was run:\n  "
                                + lines.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n  "))
                                + (lines.size() > MOST_SHOWN ? "\n  and more" : "") + advice);
    }
}
