package obbo.internal.problems.tsp;

import java.util.Locale;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Lines;

/** A line of a TSPLIB header. The key is in upper case. */
record Keyword(String key, String value, int line) {
    /** Reads {@code KEY : value}, with any spacing, with an equals sign, or with no separator. */
    static Keyword read(Lines lines) {
        String text = lines.rest();
        int end = 0;
        while (end < text.length() && !separates(text.charAt(end))) {
            end++;
        }
        int start = end;
        while (start < text.length() && separates(text.charAt(start))) {
            start++;
        }
        return new Keyword(text.substring(0, end).toUpperCase(Locale.ROOT), text.substring(start), lines.line());
    }

    private static boolean separates(char c) {
        return c == ':' || c == '=' || Lines.isBlank(c);
    }

    /** Returns the value's first word in upper case, since remarks may follow it. */
    String word() {
        int end = 0;
        while (end < value.length() && !Lines.isBlank(value.charAt(end)) && value.charAt(end) != '(') {
            end++;
        }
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
