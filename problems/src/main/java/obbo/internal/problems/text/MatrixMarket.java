package obbo.internal.problems.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import obbo.internal.problems.instance.Limits;

/** A square matrix in NIST's Matrix Market format, whose header has been read. */
public final class MatrixMarket {
    private static final Pattern BANNER = Pattern.compile("\\s*+%%? ?MatrixMarket\\b", Pattern.CASE_INSENSITIVE);
    private static final List<String> SYMMETRIES = List.of("general", "symmetric", "skew-symmetric", "hermitian");

    /** Takes the entries one by one. Rows and columns count from 0. */
    public interface Entries {
        void accept(int row, int column, double value);
    }

    private final Lines lines;
    private final Input input;
    private final boolean sparse;
    private final String field;
    private final String symmetry;
    private final int size;
    private final long entries;

    public MatrixMarket(String text, Input input) {
        this.input = input;
        lines = new Lines(text, input);
        lines.next();
        String[] banner = BANNER.matcher(lines.rest())
                .replaceFirst("")
                .strip()
                .toLowerCase(Locale.ROOT)
                .split("\\s+", -1);
        if (banner.length != 4
                || !banner[0].equals("matrix")
                || !List.of("coordinate", "array").contains(banner[1])
                || !List.of("pattern", "integer", "real", "double", "complex").contains(banner[2])
                || !SYMMETRIES.contains(banner[3])) {
            throw lines.error("expected a first line like '%%MatrixMarket matrix coordinate pattern symmetric'");
        }
        sparse = banner[1].equals("coordinate");
        field = banner[2];
        symmetry = banner[3];
        if (!nextLine()) {
            throw input.error("the file is cut short before the line with the matrix's size");
        }
        long rows = lines.whole("the number of rows");
        long columns = lines.whole("the number of columns");
        if (rows != columns) {
            throw lines.error("this matrix has " + rows + " rows and " + columns
                    + " columns, but that of a graph or of distances is square; save points as CSV under 'x,y'");
        }
        size = input.within(rows, Limits.FEWEST_ITEMS, Limits.VERTICES, "rows");
        entries = sparse
                ? input.within(lines.whole("the number of entries"), 0, Limits.EDGES, "entries")
                : mirrored() ? rows * (rows + (symmetry.startsWith("skew") ? -1 : 1)) / 2 : rows * rows;
        lines.endOfLine("the matrix's size");
        if (lines.remaining() < entries) {
            throw lines.error(
                    "the file is cut short: it cannot hold the " + entries + " entries that this line promises");
        }
    }

    public static boolean recognises(String text) {
        return BANNER.matcher(text).lookingAt();
    }

    public int size() {
        return size;
    }

    public boolean sparse() {
        return sparse;
    }

    boolean hasValues() {
        return !field.equals("pattern");
    }

    /** Tells whether the values could be distances. */
    public boolean hasRealValues() {
        return hasValues() && !field.equals("complex") && !symmetry.startsWith("skew");
    }

    /** Tells whether one triangle stands for both. */
    public boolean mirrored() {
        return !symmetry.equals("general");
    }

    /** Reads the entries as they are listed. One of a pattern is 1, and a complex one counts by its size. */
    public void read(Entries sink) {
        // A dense matrix is listed column by column.
        int skipped = symmetry.startsWith("skew") ? 1 : 0;
        int row = skipped;
        int column = 0;
        for (long count = 0; count < entries; count++) {
            if (!nextLine()) {
                throw input.error("the file is cut short: it promises " + entries + " entries, and lists " + count);
            }
            if (sparse) {
                row = index();
                column = index();
            } else if (row == size) {
                column++;
                row = mirrored() ? column + skipped : 0;
            }
            double value = hasValues() ? lines.distance("a value") : 1;
            sink.accept(
                    row,
                    column,
                    field.equals("complex") ? Math.abs(value) + Math.abs(lines.number("an imaginary part")) : value);
            lines.endOfLine("an entry");
            row++;
        }
        if (nextLine()) {
            throw lines.error("the file promises " + entries + " entries, but more follow; correct its line of sizes");
        }
    }

    private int index() {
        long index = lines.whole("a row or a column");
        if (index < 1 || index > size) {
            throw lines.error("there is no row or column " + index + "; they are numbered 1 to " + size);
        }
        return (int) index - 1;
    }

    private boolean nextLine() {
        while (lines.next()) {
            if (!lines.startsWith('%')) {
                return true;
            }
        }
        return false;
    }
}
