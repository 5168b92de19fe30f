package obbo.internal.problems.tsp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import obbo.internal.problems.sheet.Column;
import obbo.internal.problems.sheet.DataTable;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;

/**
 * Which columns of a table of points hold what.
 *
 * @param axes x, y and perhaps z; or latitude and longitude
 * @param name the column that names the cities, or -1
 * @param width the most cells that a row may have
 */
record PointColumns(List<Integer> axes, boolean geographic, int name, int width) {
    static PointColumns of(DataTable table, List<Row> sample, Input input) {
        Optional<Row> header = table.header().filter(Column::namesPoints);
        return header.isPresent() ? byHeader(header.get(), sample, input) : byContent(table, sample, input);
    }

    private static PointColumns byHeader(Row header, List<Row> sample, Input input) {
        boolean geographic = Column.both(Column.LATITUDE, Column.LONGITUDE, header);
        if (geographic && Column.both(Column.X, Column.Y, header)) {
            geographic = input.option("distance")
                    .orElseThrow(() -> input.error(
                            header.line(),
                            "the header has both x and y, and latitude and longitude; remove one pair, or set "
                                    + Input.setting("distance", "euclidean") + " or 'distance: great-circle'"))
                    .equals("great-circle");
        }
        List<Integer> axes = new ArrayList<>();
        for (Column kind :
                geographic ? List.of(Column.LATITUDE, Column.LONGITUDE) : List.of(Column.X, Column.Y, Column.Z)) {
            List<Integer> found = kind.in(header);
            if (found.size() > 1) {
                throw input.error(
                        header.line(),
                        "both " + Input.quote(header.cell(found.get(0))) + " and "
                                + Input.quote(header.cell(found.get(1)))
                                + " could be the same coordinate; rename or remove one");
            }
            axes.addAll(found);
        }
        for (int column : Column.DEMAND.in(header)) {
            input.warn(
                    header.line(),
                    "the column " + Input.quote(header.cell(column))
                            + " is ignored: this is solved as a plain tour, not as a routing problem");
        }
        List<Integer> names = new ArrayList<>(Column.NAME.in(header));
        names.removeIf(column -> mostlyNumbers(sample, column));
        names.addAll(Column.ID.in(header));
        names.addAll(header.columns(column -> !axes.contains(column) && isText(sample, column)));
        names.addAll(Column.NAME.in(header));
        return new PointColumns(axes, geographic, names.isEmpty() ? -1 : names.getFirst(), header.width());
    }

    /** With no header to go by, exactly two columns must be numbers, besides ids in the first. */
    private static PointColumns byContent(DataTable table, List<Row> sample, Input input) {
        int width = Math.max(
                table.header().map(Row::width).orElse(0), sample.getFirst().width());
        width = Math.max(width, sample.get(sample.size() / 2).width());
        List<Integer> numeric = new ArrayList<>();
        int name = -1;
        for (int column = 0; column < width; column++) {
            if (mostlyNumbers(sample, column)) {
                numeric.add(column);
            } else if (name < 0 && isText(sample, column)) {
                name = column;
            }
        }
        if (numeric.size() == 3 && areIds(table, sample.getFirst().line(), numeric.getFirst(), input)) {
            int ids = numeric.removeFirst();
            name = name < 0 ? ids : name;
        }
        if (numeric.size() != 2) {
            throw input.error(
                    sample.getFirst().line(),
                    "cannot tell what this table of " + table.size() + " rows holds, with numbers in " + numeric.size()
                            + " of its " + width + " columns. Add a header: 'x,y' or 'x,y,z' or 'lat,lon' for points,"
                            + " 'source,target,weight' for a graph. A distance matrix must be square, with zeros on its diagonal, or have "
                            + Input.setting("format", "matrix"));
        }
        return new PointColumns(numeric, false, name, width);
    }

    private static boolean areIds(DataTable table, int firstLine, int column, Input input) {
        Set<Double> ids = new HashSet<>();
        boolean counting = true;
        double previous = Double.NaN;
        for (Row row : table.dataFrom(firstLine)) {
            double id = Decimals.parse(row.cell(column));
            if (!Decimals.isWhole(id) || !ids.add(id)) {
                return false;
            }
            counting &= Double.isNaN(previous) || id == previous + 1;
            previous = id;
        }
        if (!counting) {
            input.warn("the first of three columns of numbers is taken for ids; if it is none, add the header 'x,y,z'");
        }
        return true;
    }

    private static boolean mostlyNumbers(List<Row> sample, int column) {
        return 2 * sample.stream().filter(row -> row.isNumber(column)).count() > sample.size();
    }

    private static boolean isText(List<Row> sample, int column) {
        return !mostlyNumbers(sample, column)
                && sample.stream().anyMatch(row -> !row.cell(column).isEmpty());
    }
}
