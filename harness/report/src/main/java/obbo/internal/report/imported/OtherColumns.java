package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import obbo.internal.problems.sheet.Row;

/** Checks that the columns which are not read make no difference: that none is a setting, a name or a step of a curve. */
final class OtherColumns {
    /** A column with more values than this is a measurement. */
    private static final int MOST_LEVELS = 1_000;

    /** So many rows with rising evaluations and no run's number are a curve, and no coincidence. */
    private static final int FEWEST_POINTS = 8;

    private static final double MOST = 0.75;

    private final ResultSheet sheet;
    private final Layout layout;
    private final int column;

    /** How often each value stands in the rows of each algorithm on each instance. */
    private final Map<List<String>, Map<String, Integer>> counts = new LinkedHashMap<>();

    private final Set<String> levels = new HashSet<>();

    private OtherColumns(GivenTable table, Layout layout, int column) {

        this.layout = layout;
        this.column = column;
        sheet = table.sheet();
    }

    /** Returns the answers that could tell apart two rows which seem to be the same run. */
    static List<Map<String, String>> check(GivenTable table, Layout layout) {
        ResultSheet sheet = table.sheet();
        boolean rowsAreRuns = layout.down == Role.RUN && layout.across != Role.CHECKPOINT;
        List<Integer> results = List.copyOf(layout.values.keySet());
        if (rowsAreRuns && layout.across == null) {
            checkEvaluations(table, layout);
            layout.free().forEach(column -> checkForCurves(table, layout, column, results));
        }
        List<OtherColumns> others = new ArrayList<>(layout.free().stream()
                .map(column -> new OtherColumns(table, layout, column))
                .toList());
        for (Iterator<Row> rows = sheet.data().iterator(); !others.isEmpty() && rows.hasNext(); ) {
            Row row = rows.next();
            if (layout.isChosen(row)
                    && layout.cellKey(row).stream().noneMatch(name -> name.isEmpty() && layout.merged)) {
                List<String> key = layout.cellKey(row);
                others.removeIf(other -> !other.count(key, row));
            }
        }
        others.removeIf(other -> other.varying().isEmpty());
        List<Integer> settings = others.stream()
                .filter(OtherColumns::isSetting)
                .map(other -> other.column)
                .toList();
        if (!settings.isEmpty() && !layout.numbersRuns()) {
            throw sheet.ask(
                    "rows that would count as runs of one experiment differ in " + sheet.quoted(settings.getFirst()),
                    uses(table, layout, settings));
        }
        others.stream()
                .filter(OtherColumns::mayBeSetting)
                .limit(1)
                .forEach(other -> sheet.guess(
                        "rows that differ in " + sheet.quoted(other.column) + " are pooled as runs of one experiment",
                        uses(table, layout, List.of(other.column))));
        return others.stream()
                .sorted(Comparator.comparing((OtherColumns other) -> other.column > results.getFirst())
                        .thenComparing(other -> !other.isShared()))
                .limit(3)
                .flatMap(other -> uses(table, layout, List.of(other.column)).stream())
                .toList();
    }

    /** Returns an answer for each role that the first of some columns could have, and for all of them as names. */
    static List<Map<String, String>> uses(GivenTable table, Layout layout, List<Integer> columns) {
        List<Integer> first = columns.subList(0, 1);
        List<Map<String, String>> answers = new ArrayList<>(asCount(table.sheet(), first.getFirst(), Role.RUN));
        for (List<Integer> some : new LinkedHashSet<>(List.of(columns, first))) {
            answers.add(layout.naming(Role.INSTANCE, some));
            answers.add(layout.naming(Role.ALGORITHM, some));
        }
        answers.add(table.stated().adding(Statement.IGNORE, first));
        answers.addAll(asCount(table.sheet(), first.getFirst(), Role.CHECKPOINT));
        return answers;
    }

    /** Returns the answers that have a column of whole numbers count the checkpoints, or the runs if it begins at 1. */
    static List<Map<String, String>> asCount(ResultSheet sheet, int column, Role... roles) {
        long first = sheet.sample.getFirst().whole(column);
        return Stream.of(roles)
                .filter(role -> first >= 0 && (role == Role.CHECKPOINT || first <= 1))
                .map(role -> Map.of(role.key(), sheet.spelled(List.of(column))))
                .toList();
    }

    /** Takes a column for the checkpoints if both its heading and its numbers say so, and asks if only the numbers do. */
    static void checkForCurves(GivenTable table, Layout layout, int column, List<Integer> results) {
        ResultSheet sheet = table.sheet();
        String heading = sheet.header.cell(column);
        boolean stated = table.stated().has(Statement.ROWS);
        if (layout.has(Role.CHECKPOINT)
                || table.stated().keeps(column)
                || Words.isTimeOrSpread(heading)
                || (stated && layout.down != Role.CHECKPOINT)
                || !((stated && Words.isCheckpoint(heading, false))
                        || Trends.drawsCurves(table, layout, column, results))) {
            return;
        }
        boolean evaluations = layout.of(Role.EVALUATIONS).contains(column);
        if (stated || Words.isCheckpoint(heading, false) || evaluations) {
            layout.down = Role.CHECKPOINT;
            layout.give(Role.CHECKPOINT, evaluations ? List.of() : List.of(column));
        } else if (sheet.sample.stream().allMatch(row -> row.whole(column) >= 0)) {
            List<Map<String, String>> answers =
                    new ArrayList<>(List.of(Map.of(Role.CHECKPOINT.key(), sheet.spelled(List.of(column)))));
            answers.addAll(uses(table, layout, List.of(column)));
            answers.add(table.stated().adding(Statement.KEEP, List.of(column)));
            throw sheet.ask(
                    "the values only improve as " + sheet.quoted(column) + " rises, so the rows may be checkpoints",
                    answers);
        }
    }

    /** Without a column of runs, the points of a curve could pass for runs. */
    private static void checkEvaluations(GivenTable table, Layout layout) {
        if (!layout.has(Role.EVALUATIONS)
                || layout.numbersRuns()
                || table.stated().has(Statement.ROWS)) {
            return;
        }
        ResultSheet sheet = table.sheet();
        int column = layout.of(Role.EVALUATIONS).getFirst();
        boolean sameSteps =
                sheet.sampled(column).distinct().count() > 1 && Trends.isAlike(sheet, column, layout::cellKey);
        List<Map<String, String>> answers = List.of(
                Map.of(Statement.ROWS, "checkpoints"),
                layout.naming(Role.INSTANCE, List.of(column)),
                Map.of(Statement.ROWS, "runs"));
        if (Trends.rises(sheet, column, layout::cellKey, sameSteps ? 2 : FEWEST_POINTS)) {
            throw sheet.ask(
                    "the evaluations rise from row to row, so these look like curves; add a column 'run' that says which rows"
                            + " belong together, or say what the rows are",
                    answers);
        }
        if (sameSteps) {
            sheet.guess(
                    "rows that differ in " + sheet.quoted(column) + " are pooled as runs of one experiment", answers);
        }
    }

    /** Returns whether the column may still be a setting. */
    private boolean count(List<String> key, Row row) {
        levels.add(row.cell(column));
        counts.computeIfAbsent(key, any -> new HashMap<>()).merge(row.cell(column), 1, Integer::sum);
        return levels.size() <= MOST_LEVELS;
    }

    private List<Map<String, Integer>> varying() {
        return counts.values().stream().filter(values -> values.size() > 1).toList();
    }

    /** Tells whether the same values recur for other algorithms or instances. With no others, a name stands before the results. */
    private boolean isShared() {
        return counts.size() == 1
                ? column < layout.values.firstEntry().getKey()
                        && levels.stream().noneMatch(level -> level.matches(".*\\d:\\d\\d.*"))
                : 3 * levels.size()
                        <= 2 * counts.values().stream().mapToInt(Map::size).sum();
    }

    private boolean repeats() {
        return inMostCells(rows -> rows.stream().filter(count -> count > 1).count() >= MOST * rows.size());
    }

    /** A designed experiment has as many rows for each value, though a summary or a lost run may differ. */
    private boolean isBalanced() {
        return inMostCells(rows ->
                rows.stream().distinct().anyMatch(count -> Collections.frequency(rows, count) >= MOST * rows.size()));
    }

    /** Takes a test of how many rows each value has. */
    private boolean inMostCells(Predicate<Collection<Integer>> test) {
        return 2 * varying().stream().map(Map::values).filter(test).count()
                > varying().size();
    }

    private boolean isMeasured() {
        String heading = sheet.header.cell(column);
        return Words.isTimeOrSpread(heading)
                || Words.isMeasure(heading)
                || Words.isPlace(heading)
                || Role.of(heading).isPresent();
    }

    private boolean isSetting() {
        boolean numbersRuns = levels.stream()
                .allMatch(level -> level.matches("\\d+") || Words.isRun(level) || Words.isSummary(level));
        boolean names = sheet.holdsText(column) || counts.size() > 1;
        return isBalanced() && !isMeasured() && (repeats() || (isShared() && !numbersRuns && names));
    }

    private boolean mayBeSetting() {
        return layout.numbersRuns()
                ? !isMeasured() && isBalanced() && repeats()
                : (isShared() || repeats())
                        && !isMeasured()
                        && !sheet.header.cell(column).isEmpty();
    }
}
