package obbo.internal.problems.tsp;

import java.util.Locale;
import java.util.function.Predicate;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Lines;

/** A line of a TSPLIB header. The key is in upper case. */
record Keyword(String key, String value, int line) {
    /** Reads {@code KEY : value}, with any spacing, with an equals sign, or with no separator. */
    static Keyword read(Lines lines) {
        String text = lines.rest();
        int end = find(text, 0, Keyword::separates);
        int start = find(text, end, c -> !separates(c));
        return new Keyword(text.substring(0, end).toUpperCase(Locale.ROOT), text.substring(start), lines.line());
    }

    /** Returns the place of the next character that passes a test, or else the text's end. */
    private static int find(String text, int from, Predicate<Character> test) {
        int at = from;
        while (at < text.length() && !test.test(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean separates(char c) {
        return c == ':' || c == '=' || Lines.isBlank(c);
    }

    /** Returns the value's first word in upper case, since remarks may follow it. */
    String word() {
        int end = find(value, 0, c -> Lines.isBlank(c) || c == '(');
        return value.substring(0, end).toUpperCase(Locale.ROOT);
    }

    long count(Input input) {
        double count = Decimals.parse(word());
        if (!Decimals.isWhole(count)) {
            throw input.error(line, key + " must be a whole number within the limits, not " + Input.quote(value));
        }
        return (long) count;
    }
}
