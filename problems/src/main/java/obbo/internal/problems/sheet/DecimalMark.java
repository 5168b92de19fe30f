package obbo.internal.problems.sheet;

import java.util.Locale;
import java.util.regex.Pattern;
import obbo.internal.problems.text.Decimals;

/** The two ways to write numbers. In each, the other mark, a space or an apostrophe may group thousands. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST_GROUPED = 60;

    private final char mark;
    private final char other;
    private final Pattern grouped;
    private final Pattern separators;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        this.other = other;
        String separator = "[" + other + " '_\\x{2019}]";
        separators = Pattern.compile(separator);
        grouped = Pattern.compile("[-+\\x{2212}]?[1-9]\\d{0,2}(" + separator + "\\d{3})+([" + mark + "]\\d+)?");
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(POINT.parse(cell)) || !Double.isNaN(COMMA.parse(cell));
    }

    /** Returns the number, or NaN if the cell is none when it is read this way. */
    double parse(String cell) {
        double plain = cell.indexOf(other) < 0 ? Decimals.parse(cell.replace(mark, '.')) : Double.NaN;
        if (Double.isNaN(plain)
                && cell.length() <= LONGEST_GROUPED
                && grouped.matcher(cell).matches()) {
            return Decimals.parse(separators.matcher(cell).replaceAll("").replace(mark, '.'));
        }
        return plain;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
