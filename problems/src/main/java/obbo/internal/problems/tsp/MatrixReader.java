package obbo.internal.problems.tsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.sheet.DataTable;
import obbo.internal.problems.sheet.MatrixShape;
import obbo.internal.problems.sheet.NumberStyle;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Permutations;

/** Reads a table of distances from the city of each row to that of each column, or one triangle of it. */
public final class MatrixReader {
    private final DataTable table;
    private final MatrixShape shape;
    private final Input input;
    private final int size;
    private final int[] lines;
    private final List<String> labels = new ArrayList<>();

    private MatrixReader(DataTable table, MatrixShape shape, Input input) {
        this.table = table;
        this.shape = shape;
        this.input = input;
        size = input.within(shape.size(), Limits.FEWEST_ITEMS, Limits.MATRIX_CITIES, "cities in a matrix");
        lines = new int[size];
    }

    public static boolean recognises(DataTable whole) {
        DataTable table = underItsSize(whole);
        return MatrixShape.of(table).filter(shape -> shape.isEvident(table)).isPresent();
    }

    /** Tells whether a table is a small matrix with zeros on its diagonal, which could as well be two or three points. */
    public static boolean isDoubtful(DataTable whole) {
        DataTable table = underItsSize(whole);
        return MatrixShape.of(table)
                .filter(shape -> shape.size() <= 3 && shape.isZeroOnDiagonalOnly())
                .isPresent();
    }

    /** Tells whether a matrix says that it is one, by its size in the first line or by labels on both sides. */
    public static boolean isDeclared(DataTable table) {
        return underItsSize(table).size() < table.size()
                || MatrixShape.of(table).filter(MatrixShape::labelsMatch).isPresent();
    }

    /** Tells whether rows are labelled as the columns are, as in a matrix that may have lost some of them. */
    public static boolean hasLabelsOnBothSides(DataTable table) {
        return table.hasHeader(header -> header.width() > 2
                && header.numbers() == 0
                && table.head().stream()
                        .allMatch(
                                row -> !row.cell(0).isEmpty() && header.cells().contains(row.cell(0))));
    }

    /** Returns the table without a first line such as "4" or "4 4" that gives the size of the matrix below it. */
    private static DataTable underItsSize(DataTable table) {
        return table.possibleCounts()
                .filter(first -> first.width() < 3
                        && first.whole(0) == table.size() - 1
                        && first.whole(first.width() - 1) == first.whole(0))
                .map(table::below)
                .filter(rest -> MatrixShape.of(rest)
                        .filter(shape -> shape.size() == rest.size())
                        .isPresent())
                .orElse(table);
    }

    public static Parsed read(DataTable whole, Input input) {
        DataTable table = underItsSize(whole);
        MatrixShape shape = MatrixShape.of(table)
                .orElseThrow(() -> input.error("a distance matrix must be square, but this one has " + table.size()
                        + " rows and up to " + table.width() + " columns"));
        return new MatrixReader(table, shape, input).read();
    }

    private Parsed read() {
        NumberStyle style = survey();
        int[] cityOfColumn = cityOfColumn();
        double[] cells = new double[size * size];
        int from = 0;
        for (Row row : table.dataFrom(lines[0])) {
            for (int column = 0; column < size; column++) {
                String cell = shape.cell(row, column);
                boolean optional = cell.isEmpty() || cityOfColumn[column] == from;
                cells[from * size + cityOfColumn[column]] = optional ? style.parse(cell) : distance(cell, row, style);
            }
            from++;
        }
        complete(cells);
        if (input.option("format").isEmpty()) {
            checkDoubts(cells);
        }
        List<String> names = labels.isEmpty() || MatrixShape.counts(labels) ? shape.headings() : labels;
        return Tsp.parsed(
                Matrix.of(size, cells, input), null, Cities.unlessNumbers(names.isEmpty() ? labels : names), input);
    }

    private double distance(String cell, Row row, NumberStyle style) {
        double value = style.parse(cell);
        if (!Double.isNaN(value)) {
            return value;
        }
        return Decimals.isInfinity(cell)
                ? Double.POSITIVE_INFINITY
                : style.number(cell, row.line(), "a distance, or inf for no road");
    }

    /** Notes each row's line and label, and how numbers are written. */
    private NumberStyle survey() {
        NumberStyle style = table.numberStyle();
        int count = 0;
        for (Row row : table.dataFrom(shape.head().getFirst().line())) {
            lines[count++] = row.line();
            if (shape.label() >= 0) {
                labels.add(row.cell(shape.label()));
            }
            for (int column = 0; column < size; column++) {
                style.show(shape.cell(row, column), row.line(), false);
            }
        }
        style.settle();
        return style;
    }

    /** Matches columns to rows by label, since sorting a sheet moves its rows alone. */
    private int[] cityOfColumn() {
        Map<String, Integer> cityByLabel = new HashMap<>();
        for (int city = 0; city < labels.size(); city++) {
            cityByLabel.put(labels.get(city).toLowerCase(Locale.ROOT), city);
        }
        List<String> headings = shape.headings().stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT))
                .toList();
        if (labels.equals(shape.headings())
                || headings.stream().noneMatch(cityByLabel::containsKey)
                || (MatrixShape.counts(labels) && MatrixShape.counts(headings))) {
            return Permutations.identity(size);
        }
        int[] cities = new int[size];
        for (int column = 0; column < size; column++) {
            Integer city = cityByLabel.remove(headings.get(column));
            if (city == null) {
                throw input.error("the column " + Input.quote(shape.headings().get(column))
                        + " has no row of its own with that label; give rows and columns the same names");
            }
            cities[column] = city;
        }
        return cities;
    }

    /** Mirrors a triangle, and refuses any other gap. */
    private void complete(double[] cells) {
        boolean busyDiagonal = IntStream.range(0, size).anyMatch(city -> cells[city * size + city] > 0);
        for (boolean upper : new boolean[] {true, false}) {
            boolean zeros = size > 2 && all(cells, upper, cell -> cell == 0) && !all(cells, !upper, cell -> cell == 0);
            if (zeros || all(cells, upper, Double::isNaN)) {
                if (busyDiagonal) {
                    throw input.error(
                            "this triangle seems to lack its diagonal; add a 0 for each city's distance to itself");
                }
                if (zeros) {
                    input.warn("one triangle of the matrix is all zeros, so the other is used in both directions");
                }
                mirror(cells, upper);
                break;
            }
        }
        for (int i = 0; i < cells.length; i++) {
            if (Double.isNaN(cells[i]) && i / size != i % size) {
                throw input.error(
                        lines[i / size],
                        "the distance to city " + (i % size + 1)
                                + " is missing; fill it in, or write inf if there is no road");
            }
        }
    }

    private boolean all(double[] cells, boolean upper, DoublePredicate test) {
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                if (!test.test(cells[upper ? b * size + a : a * size + b])) {
                    return false;
                }
            }
        }
        return true;
    }

    private void mirror(double[] cells, boolean intoUpper) {
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                int above = b * size + a;
                int below = a * size + b;
                cells[intoUpper ? above : below] = cells[intoUpper ? below : above];
            }
        }
    }

    private void checkDoubts(double[] cells) {
        if (Arrays.stream(cells).allMatch(cell -> !(cell > 1) && (Double.isNaN(cell) || cell == Math.rint(cell)))) {
            throw input.error("this matrix of 0 and 1 looks like a graph's adjacency matrix; to colour the graph, set "
                    + Input.setting("format", "adjacency") + ", and if these are distances, 'format: matrix'");
        }
        if (size > 3
                && shape.headings().isEmpty()
                && labels.isEmpty()
                && MatrixShape.counts(shape.head().getFirst().cells())) {
            input.warn(lines[0], "this row is read as distances; if it numbers the columns, empty its first cell");
        }
    }
}
