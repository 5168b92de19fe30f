package obbo.internal.report.results;

import java.util.List;
import java.util.stream.Stream;

/** A stretch of a note's prose, or a command in it, which must not be broken into lines. */
public record NotePart(String text, boolean command) {
    private static final String MARK = "\n→ ";

    /** Returns a command as it stands in a note. */
    public static String command(String command) {
        return MARK + command + "\n";
    }

    public static List<NotePart> of(String note) {
        String[] pieces = note.splitWithDelimiters(MARK + ".*\n?", 0);
        return Stream.of(pieces)
                .map(piece -> piece.startsWith(MARK)
                        ? new NotePart(piece.substring(MARK.length()).strip(), true)
                        : new NotePart(piece, false))
                .toList();
    }
}
