package obbo.internal.problems.qap;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Lines;

/** Reads QAPLIB's {@code .dat} files: the size, then both matrices, with line breaks anywhere. */
final class QaplibReader {
    /** A solver adds up a few costs, and the sum must still be exact in a double. */
    private static final double LARGEST_COST = 0x1p49;

    private QaplibReader() {}

    /**
     * Tells whether a size is followed by the whole numbers of two matrices. So that a damaged file is refused as what it is, it
     * is enough that wide rows under a lone size hold more than one matrix with its labels could.
     */
    static boolean recognises(String text, Input input) {
        Lines lines = new Lines(text, input);
        double size = lines.next() ? Decimals.parse(lines.word()) : Double.NaN;
        if (!Decimals.isWhole(size) || size < Limits.FEWEST_ITEMS || size > Limits.MATRIX_CITIES) {
            return false;
        }
        // Some files give their best known value after the size.
        int onFirstLine = countWholeNumbers(lines);
        if (onFirstLine == 0 && hasDecimals(text, input, (int) size)) {
            return true;
        }
        long count = 0;
        int widest = 0;
        while (lines.next()) {
            int onLine = countWholeNumbers(lines);
            if (onLine < 0) {
                break;
            }
            count += onLine;
            widest = Math.max(widest, onLine);
        }
        return count == 2 * size * size
                ? onFirstLine == 0 || (onFirstLine > 0 && onFirstLine < 3 && widest > 3)
                : onFirstLine == 0 && widest > 3 && count > (size + 1) * (size + 1) && count <= 3 * size * size;
    }

    /** Tells whether a lone size is followed by two squares of numbers, row by row, so that decimals in them can be refused as such. */
    private static boolean hasDecimals(String text, Input input, int size) {
        Lines lines = new Lines(text, input);
        lines.next();
        lines.rest();
        int rows = 0;
        boolean decimals = false;
        for (; rows <= 2 * size && lines.next(); rows++) {
            for (int column = 0; column < size; column++) {
                double entry = lines.hasWord() ? Decimals.parse(lines.word()) : Double.NaN;
                if (Double.isNaN(entry)) {
                    return false;
                }
                decimals |= !Decimals.isWhole(entry);
            }
            if (lines.hasWord()) {
                return false;
            }
        }
        return decimals && size > 3 && rows == 2 * size;
    }

    /** Returns how many words are left on the line, or -1 if one is no whole number. */
    private static int countWholeNumbers(Lines lines) {
        int count = 0;
        for (; lines.hasWord(); count++) {
            if (!Decimals.isWhole(Decimals.parse(lines.word()))) {
                return -1;
            }
        }
        return count;
    }

    static Parsed read(String text, Input input) {
        Lines lines = new Lines(text, input);
        lines.next();
        int size = input.within(
                lines.whole("the size"), Limits.FEWEST_ITEMS, Limits.MATRIX_CITIES, "items in an assignment");
        Lines rest = new Lines(text, input);
        rest.next();
        if (countWholeNumbers(rest) <= 3 && size > 2) {
            lines.rest();
        }
        if (lines.remaining() < 2L * size * size) {
            throw input.error(
                    "the file is cut short: the size " + size + " needs two matrices of " + size * size + " numbers");
        }
        int[][] a = matrix(lines, size, "first");
        int[][] b = matrix(lines, size, "second");
        if (lines.hasWord() || lines.next()) {
            throw lines.error("more follows the two matrices of the size " + size
                    + "; check the size. obbo takes no linear costs");
        }
        if (sizesOfEntries(a).sum() * sizesOfEntries(b).max().orElseThrow() > LARGEST_COST) {
            throw input.error("a cost could exceed the limit of 2^49; use larger units");
        }
        Qap qap = new Qap(a, b);
        return new Parsed(QapFamily.INSTANCE, qap, qap.sha256(), 0, List.of());
    }

    private static DoubleStream sizesOfEntries(int[][] matrix) {
        return Stream.of(matrix).flatMapToInt(IntStream::of).asDoubleStream().map(Math::abs);
    }

    private static int[][] matrix(Lines lines, int size, String which) {
        int[][] matrix = new int[size][size];
        for (int cell = 0; cell < size * size; cell++) {
            if (!lines.hasWord() && !lines.next()) {
                throw lines.error("the file is cut short: the " + which + " matrix of this quadratic assignment has "
                        + cell + " of its " + size * size + " numbers");
            }
            long entry = lines.whole("a whole number, since a quadratic assignment takes no decimals");
            if (entry != (int) entry) {
                throw lines.error(entry + " is too large for a matrix; use larger units");
            }
            matrix[cell / size][cell % size] = (int) entry;
        }
        return matrix;
    }
}
