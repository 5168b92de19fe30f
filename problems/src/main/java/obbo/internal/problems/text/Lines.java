package obbo.internal.problems.text;

import obbo.api.problem.BadInputException;

/** A cursor over lines of words. It passes over blank lines and lines that start with {@code #}. */
public final class Lines {
    private final String text;
    private final Input input;
    private int line;
    private int start;
    private int end = -1;
    private int at;

    public Lines(String text, Input input) {
        this.text = text;
        this.input = input;
    }

    /** Tells whether a character is blank, as are those that come with text pasted from a page. */
    public static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b));
    }

    /** Moves to the next line that has a word, if there is one. */
    public boolean next() {
        while (end < text.length()) {
            start = end + 1;
            int found = text.indexOf('\n', start);
            end = found < 0 ? text.length() : found;
            at = start;
            line++;
            if (hasWord()) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next line if it starts as a number does, and otherwise leaves that line to {@link #next}. */
    public boolean nextOfNumbers() {
        if (!next()) {
            return false;
        }
        if (!Character.isLetter(text.charAt(at))
                || text.regionMatches(true, at, "inf ", 0, 4)
                || text.regionMatches(true, at, "inf\n", 0, 4)) {
            return true;
        }
        end = start - 1;
        at = end;
        line--;
        return false;
    }

    /** Tells whether the line has another word before its end or a {@code #}. */
    public boolean hasWord() {
        while (at < end && isBlank(text.charAt(at))) {
            at++;
        }
        return at < end && text.charAt(at) != '#';
    }

    /** Returns the next word of the line, or an empty text. */
    public String word() {
        int from = skipWord();
        return text.substring(from, at);
    }

    /** Returns what is left of the line, comment included. */
    public String rest() {
        hasWord();
        String rest = text.substring(at, end).strip();
        at = end;
        return rest;
    }

    /** Reads a number. The argument says what it stands for, as in "a coordinate". */
    public double number(String what) {
        int from = skipWord();
        double value = Decimals.parse(text, from, at);
        if (Double.isNaN(value)) {
            throw expected(what, from);
        }
        return value;
    }

    /** Reads a number, or infinity, which in a matrix stands for a missing road. */
    public double distance(String what) {
        int from = skipWord();
        double value = Decimals.parse(text, from, at);
        if (!Double.isNaN(value)) {
            return value;
        }
        if (Decimals.isInfinity(text.substring(from, at))) {
            return Double.POSITIVE_INFINITY;
        }
        throw expected(what, from);
    }

    /** Tells whether the next word of the line starts with a character. */
    boolean startsWith(char first) {
        return hasWord() && text.charAt(at) == first;
    }

    public long whole(String what) {
        int from = skipWord();
        double value = Decimals.parse(text, from, at);
        if (!Decimals.isWhole(value)) {
            throw expected(what, from);
        }
        return (long) value;
    }

    /** Refuses a line that goes on after all that it should hold. */
    public void endOfLine(String what) {
        if (hasWord()) {
            throw error(Input.quote(rest()) + " follows " + what + "; remove it");
        }
    }

    public int line() {
        return line;
    }

    /** Returns the number of characters not yet read, which bounds what a header can truly promise. */
    public int remaining() {
        return text.length() - at;
    }

    public BadInputException error(String message) {
        return input.error(line, message);
    }

    private int skipWord() {
        boolean found = hasWord();
        int from = at;
        while (found && at < end && !isBlank(text.charAt(at))) {
            at++;
        }
        return from;
    }

    private BadInputException expected(String what, int from) {
        String word = text.substring(from, at);
        if (word.isEmpty()) {
            return error("the line ends where " + what + " should be; the file may be cut short");
        }
        return error("expected " + what + ", but found " + Input.quote(word)
                + (word.contains(",") ? "; write a decimal point, and put spaces between numbers" : ""));
    }
}
