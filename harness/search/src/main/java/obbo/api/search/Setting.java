package obbo.api.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A key that a variant may set. Validation, help and the schema all come from this declaration.
 *
 * <p>A run is identified by the settings that differ from their defaults. So a new setting leaves stored runs valid,
 * and a changed default needs a new {@linkplain Method#revision() revision}.
 *
 * <pre>{@code
 * static final Setting INERTIA = Setting.real("inertia", 0.7, 0, 1, "The share of a velocity that is kept.");
 * }</pre>
 */
public final class Setting {
    /**
     * The numbers that a setting takes.
     *
     * @param whole whether only whole numbers are allowed
     * @param min the lower end
     * @param minExcluded whether the lower end itself is refused
     * @param max the upper end, which is allowed
     */
    public record Range(boolean whole, double min, boolean minExcluded, double max) {}

    /** Texts that are neither a number nor a fixed word. */
    private record Form(String allowed, Function<String, Optional<String>> parser) {}

    private final String name;
    private final String meaning;
    private final @Nullable Range range;
    private final List<String> words;
    private final @Nullable Form form;
    private final String defaultValue;

    private Setting(String name, String defaultValue, @Nullable Range range, List<String> words, String meaning) {
        this(name, defaultValue, range, words, null, meaning);
    }

    private Setting(
            String name,
            String defaultValue,
            @Nullable Range range,
            List<String> words,
            @Nullable Form form,
            String meaning) {
        this.name = name;
        this.form = form;
        this.meaning = meaning;
        this.range = range;
        this.words = List.copyOf(words);
        this.defaultValue = canonical(defaultValue);
    }

    /** Declares a whole number from {@code min} to {@code max}. */
    public static Setting whole(String name, long defaultValue, long min, long max, String meaning) {
        return number(name, (double) defaultValue, new Range(true, (double) min, false, (double) max), meaning);
    }

    /** Declares a real number from {@code min} to {@code max}. */
    public static Setting real(String name, double defaultValue, double min, double max, String meaning) {
        return number(name, defaultValue, new Range(false, min, false, max), meaning);
    }

    /** Declares a number in a range, in whose place any of the given words may stand. */
    public static Setting number(String name, double defaultValue, Range range, String meaning, String... words) {
        return new Setting(name, Numbers.exact(defaultValue), range, List.of(words), meaning);
    }

    /** Declares a number in a range, or else the word that is its default. */
    public static Setting wordOrNumber(String name, String defaultWord, Range range, String meaning) {
        return new Setting(name, defaultWord, range, List.of(defaultWord), meaning);
    }

    /**
     * Declares a text of a form of its own, such as {@code best-0.1}.
     *
     * @param allowed the form, as a phrase that completes "it must be ..."
     * @param parser gives a value's one spelling that is stored, or nothing if the value is not allowed
     */
    public static Setting text(
            String name,
            String defaultValue,
            String allowed,
            Function<String, Optional<String>> parser,
            String meaning) {
        return new Setting(name, defaultValue, null, List.of(), new Form(allowed, parser), meaning);
    }

    /** Declares one of several words. */
    public static Setting choice(String name, String defaultValue, List<String> words, String meaning) {
        return new Setting(name, defaultValue, null, words, meaning);
    }

    /** Declares {@code true} or {@code false}. */
    public static Setting flag(String name, boolean defaultValue, String meaning) {
        return choice(name, Boolean.toString(defaultValue), List.of("true", "false"), meaning);
    }

    /** Returns the key in a grid file. */
    public String name() {
        return name;
    }

    /** Returns what the setting does, in a sentence. */
    public String meaning() {
        return meaning;
    }

    /** Returns the default in its canonical spelling. */
    public String defaultValue() {
        return defaultValue;
    }

    /** Returns the numbers allowed, or null if there are none. */
    public @Nullable Range range() {
        return range;
    }

    /** Returns the words allowed. */
    public List<String> words() {
        return words;
    }

    /** Returns the values allowed as a phrase, such as "a number from 0 to 1". */
    public String allowed() {
        if (form != null) {
            return form.allowed();
        }
        String choices = String.join(", ", words);
        if (range == null) {
            return "one of " + choices;
        }
        String numbers = (range.whole() ? "a whole number" : "a number")
                + (range.minExcluded() ? " above " : " from ")
                + Numbers.exact(range.min())
                + (range.minExcluded() ? " and up to " : " to ")
                + Numbers.exact(range.max());
        return words.isEmpty() ? numbers : numbers + ", or one of " + choices;
    }

    /**
     * Returns the one spelling of a value that is stored, such as {@code 0.3} for {@code 3e-1}.
     *
     * @throws BadInputException if the value is not allowed
     */
    public String canonical(String value) {
        for (String word : words) {
            if (word.toLowerCase(Locale.ROOT).equals(value.strip().toLowerCase(Locale.ROOT))) {
                return word;
            }
        }
        Optional<String> parsed =
                form == null ? Optional.empty() : form.parser().apply(value.strip());
        if (parsed.isPresent()) {
            return parsed.get();
        }
        BigDecimal number = Numbers.parse(value).orElse(null);
        // Much of the world writes two hundred thousand as 200.000.
        boolean grouped = range != null && range.whole() && value.strip().matches("[1-9]\\d{0,2}\\.\\d{3}");
        if (number != null && range != null && contains(range, number) && !grouped) {
            return Numbers.exact(number.doubleValue());
        }
        String hint = grouped
                ? "; write no thousands separator"
                : value.matches("\\d+(,\\d+)+")
                        ? "; write a decimal point and no thousands separator"
                        : Spelling.nearestMethod(value, words)
                                .map(word -> "; did you mean '" + word + "'?")
                                .orElse("");
        throw new BadInputException(name + " is '" + value + "', but must be " + allowed() + hint);
    }

    private static boolean contains(Range range, BigDecimal number) {
        double value = number.doubleValue();
        return (range.minExcluded() ? value > range.min() : value >= range.min())
                && value <= range.max()
                && (!range.whole() || number.stripTrailingZeros().scale() <= 0);
    }
}
