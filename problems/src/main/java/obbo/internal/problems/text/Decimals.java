package obbo.internal.problems.text;

import java.util.Locale;
import java.util.Set;

/** Reads decimal numbers in place. Unlike the JDK it takes no {@code NaN}, {@code 0x1p3} or {@code 1f}. */
public final class Decimals {
    private static final char MINUS_SIGN = 0x2212;
    private static final int LONGEST = 400;
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final Set<String> INFINITIES = Set.of("inf", "+inf", "infinity", "+infinity", "\u221e");

    private Decimals() {}

    public static boolean isInfinity(String text) {
        return INFINITIES.contains(text.toLowerCase(Locale.ROOT));
    }

    public static double parse(String text) {
        return parse(text, 0, text.length());
    }

    /** Returns the finite number that this part of the text spells, or NaN. */
    static double parse(String text, int from, int to) {
        if (from == to || to - from > LONGEST) {
            return Double.NaN;
        }
        boolean negative = isMinus(text.charAt(from));
        int start = negative || text.charAt(from) == '+' ? from + 1 : from;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        int at = start;
        for (; at < to; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                mantissa = mantissa * 10 + (c - '0');
                digits++;
            } else if (c == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        double exponent = at == to ? 0 : exponent(text, at, to);
        if (digits == 0 || Double.isNaN(exponent)) {
            return Double.NaN;
        }
        int power = (int) exponent - (point < 0 ? 0 : digits - point);
        double value;
        if (digits <= 15 && Math.abs(power) < POWERS.length) {
            // Both operands are exact, so the one operation rounds correctly.
            value = power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
        } else {
            value = Double.parseDouble(text.substring(start, at) + "e" + (int) exponent);
        }
        if (Double.isInfinite(value)) {
            return Double.NaN;
        }
        return negative ? -value : value;
    }

    /** Tells whether a number is whole and small enough for a double to hold its neighbours too. */
    public static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < 0x1p53;
    }

    private static double exponent(String text, int from, int to) {
        if (Character.toLowerCase(text.charAt(from)) != 'e' || from + 1 == to) {
            return Double.NaN;
        }
        boolean negative = isMinus(text.charAt(from + 1));
        int start = negative || text.charAt(from + 1) == '+' ? from + 2 : from + 1;
        int value = 0;
        for (int at = start; at < to; at++) {
            char c = text.charAt(at);
            if (c < '0' || c > '9') {
                return Double.NaN;
            }
            value = Math.min(value * 10 + (c - '0'), 9999);
        }
        if (start == to) {
            return Double.NaN;
        }
        return negative ? -value : value;
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == MINUS_SIGN;
    }
}
