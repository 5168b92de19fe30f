package obbo.internal.problems.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what separates a table's cells. */
final class Delimiter {
    /** Excel's line that names the delimiter. */
    static final Pattern DECLARED = Pattern.compile("\"?sep=([^\"\n])\"?[^\n\\w]*+(?=\n)", Pattern.CASE_INSENSITIVE);

    /** On a tie the earlier wins: beside any other of these, commas are decimal marks or part of names. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

    private static final int LINES_LOOKED_AT = 200;
    private static final int CHARACTERS_LOOKED_AT = 2000;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final int TEXT_LOOKED_AT = 1 << 22;

    /** A whole cell in quotes, which may hold line breaks. A quotation mark inside a cell, as in 5" pipe, starts none. */
    private static final Pattern QUOTED_CELL = Pattern.compile("(?<![^\\s,;|])(?:\"[^\"]*+\"){1,20}+(?![^\\s,;|])");

    private static final Pattern BLANKS = Pattern.compile("\\h+");

    private Delimiter() {}

    /** Returns the delimiter; a space stands for any run of blanks. */
    static char of(String text) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        List<String> lines = QUOTED_CELL
                .matcher(text.substring(0, Math.min(text.length(), TEXT_LOOKED_AT)))
                .replaceAll(cell -> Matcher.quoteReplacement(cell.group().replace('\n', ' ')))
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("# ") && !line.startsWith("% "))
                .limit(LINES_LOOKED_AT)
                .map(line -> line.substring(0, Math.min(line.length(), CHARACTERS_LOOKED_AT)))
                .map(line ->
                        QUOTED.matcher(line).replaceAll("q").replace(",\t", ",").replace(";\t", ";"))
                .toList();
        char best = ' ';
        long most = 0;
        for (char candidate : CANDIDATES) {
            long count =
                    lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
            // A title or a last line may hold a comma and lack the true delimiter.
            if (count > (candidate == ',' ? 3 * most / 2 : most)) {
                best = candidate;
                most = count;
            }
        }
        long spaced = lines.stream().filter(line -> BLANKS.matcher(line).find()).count();
        boolean spacedNumbers = most > 0 && (best == ',' || best == '\t') && isSpacedNumbers(lines.getLast(), best);
        return 2 * most < spaced || spacedNumbers ? ' ' : best;
    }

    /** Recognises {@code 1,5 2,5}, and numbers lined up with both tabs and spaces. */
    private static boolean isSpacedNumbers(String line, char rival) {
        String[] words = BLANKS.split(line);
        return words.length > 1
                && Arrays.stream(words).allMatch(DecimalMark::isNumber)
                && !Arrays.stream(line.split(String.valueOf(rival)))
                        .allMatch(cell -> cell.isEmpty() || DecimalMark.isNumber(cell.strip()));
    }
}
