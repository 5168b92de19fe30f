package obbo.internal.problems.flowshop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.sheet.DataTable;
import obbo.internal.problems.sheet.NumberStyle;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;

/** Reads a table with a row a job and a column a machine. A first column of text, or one headed "job", names the jobs. */
final class JobTable {
    private static final int MOST_DECIMALS = 6;

    private JobTable() {}

    static Parsed read(DataTable whole, Input input) {
        DataTable table = whole.possibleCounts()
                .filter(first ->
                        first.width() == 2 && first.whole(0) == whole.size() - 1 && first.whole(1) == whole.width())
                .map(whole::below)
                .orElse(whole);
        boolean named = table.head().stream().noneMatch(row -> row.isNumber(0))
                || table.hasHeader(row -> row.cell(0).matches("(?i)|jobs?\\b.*|id|name|no\\.?|order"));
        int left = named ? 1 : 0;
        int machines = input.within(table.width() - left, 1, Limits.CITIES, "machines");
        NumberStyle style = table.numberStyle();
        List<Row> rows = table.stream().toList();
        rows.forEach(row -> row.cells().stream().skip(left).forEach(cell -> style.show(cell, row.line(), false)));
        style.settle();
        List<double[]> times = rows.stream()
                .map(row -> IntStream.range(0, machines)
                        .mapToDouble(machine -> time(row, left + machine, style, input))
                        .toArray())
                .toList();
        int decimals = IntStream.range(0, MOST_DECIMALS + 1)
                .filter(places -> times.stream()
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(time -> Decimals.isWhole(Numbers.shifted(time, places))))
                .findFirst()
                .orElseThrow(() -> input.error(
                        "a time has more than " + MOST_DECIMALS + " decimals, or is far too large; round the times"));
        // A time that is too large for an int becomes the largest one, and then the sum is refused.
        int[][] scaled = times.stream()
                .map(job -> Arrays.stream(job)
                        .mapToInt(time -> (int) Math.min(Numbers.shifted(time, decimals), Integer.MAX_VALUE))
                        .toArray())
                .toArray(int[][]::new);
        return FlowShop.parsed(
                scaled, decimals, named ? rows.stream().map(row -> row.cell(0)).toList() : List.of(), input);
    }

    private static double time(Row row, int column, NumberStyle style, Input input) {
        double time = style.number(row.cell(column), row.line(), "a time in column " + (column + 1));
        if (time < 0) {
            throw input.error(row.line(), "the time " + row.cell(column) + " is negative");
        }
        return time;
    }
}
