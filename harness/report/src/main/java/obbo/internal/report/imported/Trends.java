package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import obbo.internal.problems.sheet.Row;

/** How the numbers of a column behave from row to row, in a table's first rows. */
final class Trends {
    /** Runs in any order seldom improve so many times in a row. A column that rises by ones is likelier to number them. */
    private static final int FEWEST_STEPS = 3;

    private static final int FEWEST_STEPS_BY_ONE = 10;

    private Trends() {}

    /** Tells whether a column counts the rows from 1, apart from summaries. */
    static boolean counts(ResultSheet sheet, int column) {
        List<String> cells = sheet.sampled(column)
                .filter(cell -> !cell.isEmpty() && !Words.isSummary(cell))
                .toList();
        int first = !cells.isEmpty() && cells.getFirst().equals("0") ? 0 : 1;
        return !cells.isEmpty()
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
    }

    /** Tells whether a column takes the same values in each of several groups of rows, as a setting does and a result does not. */
    static boolean isAlike(ResultSheet sheet, int column, Function<Row, List<String>> group) {
        Map<List<String>, Set<String>> values = new LinkedHashMap<>();
        sheet.sample.forEach(row ->
                values.computeIfAbsent(group.apply(row), key -> new HashSet<>()).add(row.cell(column)));
        // The sample may end inside a group, and a summary row is a group of its own.
        return values.size() > 1
                && 4
                                * Collections.frequency(
                                        values.values(),
                                        values.values().iterator().next())
                        >= 3 * values.size();
    }

    /** Tells whether a column changes within groups, and only ever after the same three or more rows. */
    static boolean comesInBlocks(ResultSheet sheet, int column, Function<Row, List<String>> group) {
        List<Row> rows = sheet.sample;
        int[] changes = IntStream.range(1, rows.size())
                .filter(i -> !rows.get(i).cell(column).equals(rows.get(i - 1).cell(column)))
                .toArray();
        return changes.length > 1
                && changes[0] > 2
                && Arrays.stream(changes).allMatch(i -> i % changes[0] == 0)
                && Arrays.stream(changes).anyMatch(i -> group.apply(rows.get(i)).equals(group.apply(rows.get(i - 1))));
    }

    /** Tells whether a column rises from row to row in each group, and each has so many rows or more. */
    static boolean rises(ResultSheet sheet, int column, Function<Row, List<String>> group, int fewest) {
        Map<List<String>, List<Double>> values = new LinkedHashMap<>();
        sheet.sample.forEach(row -> values.computeIfAbsent(group.apply(row), key -> new ArrayList<>())
                .add(ResultSheet.roughly(row.cell(column))));
        return values.values().stream()
                .allMatch(own -> own.size() >= fewest
                        && IntStream.range(1, own.size()).allMatch(i -> own.get(i) > own.get(i - 1)));
    }

    /** Tells whether, within each run, a column rises while the results only improve. */
    static boolean drawsCurves(GivenTable table, Layout layout, int column, Collection<Integer> results) {
        int better = table.options().maximize() ? 1 : -1;
        Map<List<?>, Row> latest = new HashMap<>();
        long improved = 0;
        boolean byOne = true;
        for (Row row : table.sheet().sample) {
            Row before = latest.put(List.of(layout.cellKey(row), layout.key(row, Role.RUN, Role.SEED)), row);
            if (before == null) {
                continue;
            }
            IntToDoubleFunction change =
                    each -> ResultSheet.roughly(row.cell(each)) - ResultSheet.roughly(before.cell(each));
            if (!(change.applyAsDouble(column) > 0)
                    || results.stream().anyMatch(each -> better * change.applyAsDouble(each) < 0)) {
                return false;
            }
            improved += results.stream()
                    .filter(each -> better * change.applyAsDouble(each) > 0)
                    .count();
            byOne &= change.applyAsDouble(column) == 1;
        }
        return improved >= (byOne ? FEWEST_STEPS_BY_ONE : FEWEST_STEPS)
                && latest.size() <= table.sheet().sample.size() - FEWEST_STEPS;
    }
}
