package obbo.internal.problems.sheet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Lines;

/** A row that is not blank. Its cells are trimmed, and the last one is not empty. */
public record Row(int line, List<String> cells) {
    /** Makes a row of cells as a file has them. With none that is filled, its width is 0. */
    static Row tidied(int line, List<String> values) {
        List<String> cells = new ArrayList<>(values.size());
        for (String value : values) {
            cells.add(tidy(value));
        }
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        return new Row(line, cells);
    }

    /** Makes names that look alike equal: one line, single spaces, and one spelling of each accented letter. */
    public static String tidy(String cell) {
        int plain = 0;
        while (plain < cell.length() && cell.charAt(plain) > ' ' && cell.charAt(plain) < 0x7f) {
            plain++;
        }
        if (plain == cell.length()) {
            return cell;
        }
        StringBuilder tidy = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (!Lines.isBlank(c) && !Character.isISOControl(c)) {
                tidy.append(c);
            } else if (!tidy.isEmpty() && tidy.charAt(tidy.length() - 1) != ' ') {
                tidy.append(' ');
            }
        }
        return Normalizer.normalize(tidy, Normalizer.Form.NFC).strip();
    }

    /** Returns the whole number in a cell, or -1 if it holds anything else or a negative one. */
    public long whole(int column) {
        double value = Decimals.parse(cell(column));
        return Decimals.isWhole(value) && value >= 0 ? (long) value : -1;
    }

    public boolean isAllWhole() {
        return IntStream.range(0, width()).allMatch(column -> whole(column) >= 0);
    }

    /** Returns a cell, counted from 0; past the end, an empty one. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int width() {
        return cells.size();
    }

    /** Returns the columns that pass a test, from left to right. */
    public List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, width()).filter(test).boxed().toList();
    }

    public int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    public boolean isNumber(int column) {
        return DecimalMark.isNumber(cell(column));
    }

    /** Returns how many cells are numbers, counting no further than two. */
    public int numbers() {
        return (int) cells.stream().filter(DecimalMark::isNumber).limit(2).count();
    }

    /** Tells whether the row starts as a comment does. With no space after the sign, {@code #3} may be a name. */
    public boolean isComment() {
        String first = cell(0);
        if (first.startsWith("```")) {
            return true;
        }
        if (!first.startsWith("#") && !first.startsWith("%")) {
            return false;
        }
        return width() == 1 || first.length() == 1 || !Character.isLetterOrDigit(first.charAt(1));
    }

    /** Returns the row without its comment sign, since NumPy and others write their headers behind one. */
    Row uncommented(boolean spaced) {
        List<String> plain = new ArrayList<>(cells);
        plain.set(0, cell(0).replaceFirst("^[#%]+ ?", ""));
        if (spaced && plain.getFirst().isEmpty()) {
            plain.removeFirst();
        }
        return new Row(line, plain);
    }
}
