package obbo.internal.problems.tsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.sheet.Column;
import obbo.internal.problems.sheet.DataTable;
import obbo.internal.problems.sheet.NumberStyle;
import obbo.internal.problems.sheet.PairColumn;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Input;

/** Reads a table with a city on each row. */
final class PointsReader {
    private static final List<Pattern> WITH_HEMISPHERE = List.of(
            Pattern.compile("([\\d.,]++) ?\\x{b0}? ?([NS])", Pattern.CASE_INSENSITIVE),
            Pattern.compile("([\\d.,]++) ?\\x{b0}? ?([EW])", Pattern.CASE_INSENSITIVE));

    private final DataTable table;
    private final Input input;
    private final int firstLine;
    private final int size;
    private final PointColumns columns;
    private final boolean degrees;

    private PointsReader(DataTable table, Input input) {
        this.table = table;
        this.input = input;
        // Many lists of points start with their length.
        boolean counted = table.head().getFirst().cells().equals(List.of(Integer.toString(table.size() - 1)));
        size = input.within(table.size() - (counted ? 1 : 0), Limits.FEWEST_ITEMS, Limits.CITIES, "cities");
        List<Row> sample = table.head().subList(counted ? 1 : 0, table.head().size());
        firstLine = sample.getFirst().line();
        columns = PointColumns.of(table, sample, input);
        degrees = columns.geographic() || input.option("distance").orElse("").equals("great-circle");
    }

    static Parsed read(DataTable table, Input input) {
        PointsReader reader = new PointsReader(
                PairColumn.of(table).map(pairs -> pairs.split(input)).orElse(table), input);
        return reader.measure(reader.cities());
    }

    private Cities cities() {
        NumberStyle style = table.numberStyle();
        int dimensions = columns.axes().size();
        for (Row row : table.data()) {
            table.checkWidth(row, columns.width());
            for (int axis = 0; axis < dimensions; axis++) {
                style.show(coordinate(row, axis), row.line(), degrees);
            }
        }
        style.settle();
        double[][] axes = {new double[size], new double[size], new double[dimensions == 3 ? size : 0]};
        List<String> names = new ArrayList<>();
        int city = 0;
        for (Row row : table.dataFrom(firstLine)) {
            for (int axis = 0; axis < dimensions; axis++) {
                String what = (degrees ? "decimal degrees" : "a coordinate") + " in column "
                        + (columns.axes().get(axis) + 1);
                axes[axis][city] = style.number(coordinate(row, axis), row.line(), what);
            }
            if (columns.geographic() && !Cities.onGlobe(axes[0][city], axes[1][city])) {
                throw input.error(row.line(), "this row " + Cities.offGlobe(axes[0][city], axes[1][city]));
            }
            city++;
            if (columns.name() >= 0) {
                names.add(row.cell(columns.name()).isEmpty() ? Integer.toString(city) : row.cell(columns.name()));
            }
        }
        return new Cities(axes[0], axes[1], axes[2], Cities.unlessNumbers(names));
    }

    /** Returns a cell, with a degree sign dropped and a hemisphere turned into a sign. */
    private String coordinate(Row row, int axis) {
        String cell = row.cell(columns.axes().get(axis));
        if (!columns.geographic() || cell.isEmpty() || Character.isDigit(cell.charAt(cell.length() - 1))) {
            return cell;
        }
        Matcher marked = WITH_HEMISPHERE.get(axis).matcher(cell);
        if (marked.matches()) {
            return ("SsWw".contains(marked.group(2)) ? "-" : "") + marked.group(1);
        }
        return cell.replaceFirst(" ?\\x{b0}$", "");
    }

    private Parsed measure(Cities cities) {
        boolean headed = table.hasHeader(Column::namesPoints);
        String distance = input.option("distance").orElse(columns.geographic() ? "great-circle" : "");
        if (distance.equals("great-circle")) {
            // On a map, y is the latitude.
            boolean xy = headed && !columns.geographic();
            double[] latitudes = xy ? cities.second() : cities.first();
            double[] longitudes = xy ? cities.first() : cities.second();
            return new Cities(latitudes, longitudes, cities.third(), cities.names()).onGlobe(input);
        }
        if (distance.isEmpty() && !headed && (table.header().isPresent() || lookLikeDegrees(cities))) {
            input.warn(
                    "columns " + (columns.axes().get(0) + 1) + " and "
                            + (columns.axes().get(1) + 1)
                            + " are read as x and y in a plane; head them 'x' and 'y' to confirm it, or 'lat' and 'lon' for degrees");
        }
        return distance.equals("rounded") ? cities.rounded(input) : cities.real(input);
    }

    /** Whole numbers, and points in the unit square, are seldom places on the globe. */
    private static boolean lookLikeDegrees(Cities cities) {
        double[] first = cities.first();
        double[] second = cities.second();
        boolean fit = IntStream.range(0, first.length).allMatch(i -> Cities.onGlobe(first[i], second[i]))
                || IntStream.range(0, first.length).allMatch(i -> Cities.onGlobe(second[i], first[i]));
        return fit && Arrays.stream(first).anyMatch(value -> Math.abs(value) > 1 && value != Math.rint(value));
    }
}
