package obbo.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import obbo.api.problem.BadInputException;

/** A list of words as one text, quoted as a POSIX shell would need it. No other character means anything. */
public final class CommandWords {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./:=+,@%-]+");

    private CommandWords() {}

    public static String join(List<String> words) {
        return words.stream()
                .map(word -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\"'\"'") + "'")
                .collect(Collectors.joining(" "));
    }

    /** Splits at the spaces that stand outside single or double quotes. */
    public static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (Character.isWhitespace(next)) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            if (next == '\'' || next == '"') {
                int end = text.indexOf(next, at + 1);
                if (end < 0) {
                    throw new BadInputException("a quote is not closed in: " + text);
                }
                word.append(text, at + 1, end);
                at = end;
            } else {
                word.append(next);
            }
        }
        if (word != null) {
            words.add(word.toString());
        }
        return words;
    }
}
