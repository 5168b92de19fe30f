package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Input;
import obbo.internal.report.results.DisplayFormats;

/** Tells a wide table's results from the sizes, times and statistics that papers put beside them. */
final class WideColumns {
    private final GivenTable table;
    private final ResultSheet sheet;
    private final Layout layout;
    private final List<Integer> label;

    /** Takes the column that names the rows and has no role yet, if there is one. */
    WideColumns(GivenTable table, Layout layout, List<Integer> label) {
        this.table = table;
        this.layout = layout;
        this.label = label;
        sheet = table.sheet();
    }

    void find() {
        List<Integer> series = layout.free(heading -> layout.across == Role.RUN
                ? Words.isRun(heading)
                : layout.across == Role.CHECKPOINT && Words.isCheckpoint(heading, true));
        if (series.size() > 1) {
            series.forEach(layout::judge);
            layout.give(Role.DIMENSION, layout.free(Words::isSize));
        } else {
            layout.free().forEach(this::sort);
        }
        chooseMeasure();
        Set<String> seen = new HashSet<>();
        layout.values.forEach((column, name) -> {
            if (!seen.add(name)) {
                throw sheet.ask(
                        "two columns are named " + sheet.quoted(column),
                        List.of(table.stated().adding(Statement.IGNORE, List.of(column))));
            }
        });
        if (layout.values.isEmpty()) {
            throw sheet.input.error(sheet.header.line(), "no column holds values");
        }
    }

    private void sort(int column) {
        String heading = sheet.header.cell(column);
        boolean leading = layout.values.isEmpty();
        if (table.stated().keeps(column)) {
            layout.judge(column, heading.isEmpty() ? Integer.toString(column + 1) : sheet.name(sheet.header, column));
        } else if (heading.isEmpty() && leading && !sheet.holdsText(column)) {
            layout.passOver(column);
        } else if (leading
                && layout.has(Role.INSTANCE)
                && sheet.sample.size() > 2
                && Trends.counts(sheet, column)
                && !Words.areAcronyms(List.of(heading))) {
            layout.passOver(column);
            sheet.passOver(column, "a count of the rows");
        } else if (leading && Words.isSize(heading)) {
            // Further right, n or D may be an algorithm.
            layout.give(Role.DIMENSION, List.of(column));
            sheet.passOver(column, "a size");
        } else if (Words.isTimeOrSpread(heading)
                || Words.isTotal(heading)
                || (layout.across == Role.RUN && Words.isSummary(heading))) {
            layout.passOver(column);
            sheet.passOver(column, "a time or a summary");
        } else if (sheet.holdsText(column)) {
            checkIsRemark(column);
        } else if (heading.isEmpty()) {
            throw sheet.ask("column " + (column + 1) + " has no heading", keptOrIgnored(column));
        } else if (leading && isSetting(column)) {
            List<Map<String, String>> uses = sheet.varies(column)
                    ? Stream.concat(
                                    OtherColumns.asCount(sheet, column, Role.RUN, Role.CHECKPOINT).stream(),
                                    uses(column).stream())
                            .toList()
                    : List.of();
            throw sheet.ask(
                    "the column " + sheet.quoted(column)
                            + " repeats its numbers as a setting does, and it is not evident what it is",
                    Stream.concat(uses.stream(), keptOrIgnored(column).stream()).toList());
        } else {
            layout.judge(column);
        }
    }

    private List<Map<String, String>> keptOrIgnored(int column) {
        return Stream.of(Statement.IGNORE, Statement.KEEP)
                .map(key -> table.stated().adding(key, List.of(column)))
                .toList();
    }

    private List<String> rowName(Row row) {
        return Stream.concat(label.stream().map(row::cell), layout.cellKey(row).stream())
                .toList();
    }

    /** A setting has the same whole numbers for every instance, or stays the same for block after block of its rows. */
    private boolean isSetting(int column) {
        String heading = sheet.header.cell(column);
        if (Words.areAcronyms(List.of(heading)) || Words.isFunction(heading) || sheet.sample.size() < 4) {
            return false;
        }
        boolean whole = sheet.sample.stream()
                .allMatch(row -> row.whole(column) > 0 || row.cell(column).isEmpty());
        return (whole && Trends.isAlike(sheet, column, this::rowName))
                || Trends.comesInBlocks(sheet, column, this::rowName);
    }

    /** Where rows share a label, a column of text may be what tells them apart, and then they must not be pooled. */
    private void checkIsRemark(int column) {
        boolean shared = sheet.sample.stream().map(this::rowName).distinct().count() < sheet.sample.size();
        if (layout.values.isEmpty() || (shared && sheet.varies(column))) {
            throw sheet.ask(
                    "the column " + sheet.quoted(column) + " holds text, and it is not evident what that names",
                    uses(column));
        }
        layout.passOver(column);
        sheet.passOver(column, "a remark");
    }

    /** Returns the answers that make names of a column and of all others that hold text. */
    private List<Map<String, String>> uses(int column) {
        List<Integer> names = Stream.concat(
                        label.stream(),
                        layout.free().stream().filter(other -> other == column || sheet.holdsNames(other)))
                .toList();
        return Stream.concat(
                        layout.sharing(names).stream(),
                        Stream.of(table.stated().adding(Statement.IGNORE, List.of(column))))
                .toList();
    }

    /** Of columns such as "GA best", "GA mean", "DE best" and "DE mean", keeps one for each algorithm. */
    private void chooseMeasure() {
        Map<String, List<Integer>> subjects = new LinkedHashMap<>();
        layout.values.forEach((column, name) -> subjects.computeIfAbsent(Words.subject(name), key -> new ArrayList<>())
                .add(column));
        subjects.remove("");
        subjects.values().forEach(columns -> columns.removeIf(table.stated()::keeps));
        subjects.values()
                .removeIf(columns ->
                        columns.stream().allMatch(column -> measure(column).isEmpty()));
        boolean twoRows = sheet.headerKind == HeaderRows.Kind.TWO_ROWS;
        subjects.values().removeIf(columns -> columns.size() < (twoRows ? 1 : 2));
        List<String> measures = subjects.values().stream()
                .flatMap(List::stream)
                .map(this::measure)
                .distinct()
                .toList();
        Optional<String> wanted = wanted(measures, subjects.size());
        if (wanted.isEmpty()) {
            return;
        }
        subjects.forEach((subject, columns) -> {
            columns.stream()
                    .filter(column -> !measure(column).equals(wanted.get()))
                    .forEach(layout.values::remove);
            columns.forEach(column -> layout.values.replace(column, subject));
        });
        if (measures.size() > 1) {
            sheet.input.warn("of the columns for " + DisplayFormats.list(List.copyOf(subjects.keySet())) + ", only "
                    + (wanted.get().isEmpty() ? "the plain ones" : "those of " + Input.quote(wanted.get()))
                    + " are used; choose others with --value NAME");
        }
    }

    private String measure(int column) {
        return Words.measure(sheet.header.cell(column));
    }

    private Optional<String> wanted(List<String> measures, int subjects) {
        String stated = table.options().valueColumn();
        if (stated != null && sheet.column(stated).isEmpty()) {
            return Optional.of(measures.stream()
                    .filter(measure -> Words.plain(measure).equals(Words.plain(stated)))
                    .findFirst()
                    .orElseThrow(() -> sheet.noColumn("--value", stated)));
        }
        List<String> means = measures.stream().filter(Words::namesMean).toList();
        if (means.size() == 1 || measures.size() == 1) {
            return Optional.of(means.isEmpty() ? measures.getFirst() : means.getFirst());
        }
        if (subjects > 1 && !measures.contains("")) {
            throw sheet.ask(
                    "each has columns for " + DisplayFormats.list(measures) + "; choose with --value NAME",
                    measures.stream()
                            .map(measure -> Map.of(ImportOptions.VALUE, measure))
                            .toList());
        }
        return Optional.of("").filter(plain -> subjects > 1);
    }
}
