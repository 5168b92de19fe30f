package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds what the rows and the columns of a wide table are. */
final class WideLayout {
    private final GivenTable table;
    private final ResultSheet sheet;
    private final Layout layout;
    private final boolean rowsStated;

    /** The column that names the rows and whose heading does not say as what, if there is one. */
    private List<Integer> label = List.of();

    WideLayout(GivenTable table, Layout layout) {
        this.table = table;
        this.layout = layout;
        sheet = table.sheet();
        rowsStated = table.stated().has(Statement.ROWS);
    }

    void find() {
        Role stated = layout.across;
        // The heading in the corner may name the columns and not the rows.
        if (stated != null
                && rowsStated
                && !layout.has(layout.down)
                && !table.stated().has(stated.key())) {
            layout.give(layout.down, layout.withdraw(stated));
        }
        findCheckpoints();
        findLabel();
        new WideColumns(table, layout, label).find();
        if (stated == null && !rowsStated && isOneMeasure()) {
            if (!label.isEmpty()
                    && !areFunctions(labels())
                    && (Words.areAcronyms(labels()) || !Words.areAcronyms(table.labels()))) {
                Map<String, String> value =
                        Map.of(ImportOptions.VALUE, sheet.spelled(List.copyOf(layout.values.keySet())));
                throw sheet.ask(
                        "its rows could be instances or algorithms",
                        Stream.of(Role.INSTANCE, Role.ALGORITHM)
                                .map(role -> Question.both(value, layout.naming(role, label)))
                                .toList());
            }
            layout.give(Role.INSTANCE, label);
            return;
        }
        Role across = stated != null ? stated : rowsStated ? besideStatedRows() : columns();
        layout.across = across;
        layout.give(rowsStated ? layout.down : labelled(across), label);
        if (layout.down != Role.CHECKPOINT && !table.stated().has(Role.EVALUATIONS.key())) {
            for (int column : layout.withdraw(Role.EVALUATIONS)) {
                sheet.passOver(column, "a count of evaluations");
            }
        }
    }

    private void findCheckpoints() {
        List<Integer> numbers = layout.free(heading -> !heading.isEmpty() && !Words.isTimeOrSpread(heading)).stream()
                .filter(sheet::holdsNumbers)
                .toList();
        if (layout.across == Role.CHECKPOINT || layout.has(Role.CHECKPOINT) || numbers.isEmpty()) {
            return;
        }
        if (layout.has(Role.EVALUATIONS)) {
            OtherColumns.checkForCurves(
                    table, layout, layout.of(Role.EVALUATIONS).getFirst(), numbers);
        } else if (layout.free().stream()
                        .takeWhile(column -> column < numbers.getFirst())
                        .noneMatch(sheet::holdsText)
                && !Words.isSize(sheet.header.cell(numbers.getFirst()))) {
            OtherColumns.checkForCurves(table, layout, numbers.getFirst(), numbers.subList(1, numbers.size()));
        }
    }

    /** It is the first column in use if that holds text, has no heading, or counts the rows. */
    private void findLabel() {
        boolean byInstances = layout.across != Role.INSTANCE && layout.has(Role.INSTANCE);
        boolean byAlgorithms = layout.has(Role.ALGORITHM) && (layout.across == null || layout.across == Role.INSTANCE);
        if (layout.free().isEmpty() || (rowsStated ? layout.has(layout.down) : byInstances || byAlgorithms)) {
            return;
        }
        int first = layout.free().getFirst();
        boolean counts =
                Trends.counts(sheet, first) && (sheet.sample.size() > 2 || (rowsStated && layout.down == Role.RUN));
        boolean mayBeNumbers = rowsStated
                || !(layout.has(Role.RUN)
                        || layout.has(Role.SEED)
                        || layout.down == Role.CHECKPOINT
                        || (counts && layout.has(Role.ALGORITHM)));
        if (!table.stated().keeps(first)
                && (isMostlyText(first)
                        || (mayBeNumbers && (counts || sheet.header.cell(first).isEmpty())))) {
            label = List.of(first);
            layout.passOver(first);
        }
    }

    private boolean isMostlyText(int column) {
        return 2 * sheet.sampled(column).filter(ResultSheet::holdsNumber).count()
                < sheet.sampled(column)
                        .filter(cell -> !ResultSheet.isMissing(cell))
                        .count();
    }

    /** Files that all have the same one column of results are an algorithm each. */
    private boolean isOneMeasure() {
        return layout.values.size() == 1
                && table.alike()
                && !layout.has(Role.ALGORITHM)
                && !Words.areAcronyms(headings())
                && !Words.isFunction(layout.values.firstEntry().getValue());
    }

    private List<String> headings() {
        return List.copyOf(layout.values.values());
    }

    /** We know the names of few functions, and no algorithm has one of them. */
    private static boolean areFunctions(List<String> names) {
        return 4 * names.stream().filter(Words::isFunction).count() > names.size();
    }

    private List<String> labels() {
        return Stream.concat(label.stream(), layout.of(Role.INSTANCE).stream())
                .limit(1)
                .flatMap(sheet::sampled)
                .distinct()
                .toList();
    }

    private Role besideStatedRows() {
        if (layout.names(Role.ALGORITHM)) {
            return layout.names(Role.INSTANCE) ? Role.RUN : Role.INSTANCE;
        }
        return !layout.names(Role.INSTANCE) && areFunctions(headings()) ? Role.INSTANCE : Role.ALGORITHM;
    }

    private Role labelled(Role across) {
        if (across == Role.INSTANCE) {
            return label.stream().anyMatch(this::isMostlyText)
                            && labels().stream().noneMatch(Words::isRun)
                    ? Role.ALGORITHM
                    : Role.RUN;
        }
        boolean anonymous = across != Role.ALGORITHM && !layout.has(Role.ALGORITHM) && table.alone();
        if (anonymous && !label.isEmpty() && !areFunctions(labels())) {
            List<Map<String, String>> other = List.of(Map.of(Statement.ROWS, "algorithms"));
            if (Words.areAcronyms(labels())) {
                throw sheet.ask(
                        "its rows could be algorithms or instances",
                        List.of(other.getFirst(), Map.of(Statement.ROWS, "instances")));
            }
            sheet.guess("each row is taken for an instance", other);
        }
        return !labels().isEmpty() && labels().stream().allMatch(name -> Words.isRun(name) || Words.isSummary(name))
                ? Role.RUN
                : Role.INSTANCE;
    }

    /** Nothing but the look of the names says what the columns are. */
    private Role columns() {
        List<String> headings = headings();
        List<Integer> measures = layout.values.keySet().stream()
                .filter(column -> Words.isMeasure(sheet.header.cell(column))
                        && !table.stated().keeps(column))
                .toList();
        if (!measures.isEmpty() && headings.size() > 1) {
            throw LayoutFinder.askForValue(
                    table,
                    List.copyOf(layout.values.keySet()),
                    measures.size() == headings.size()
                            ? List.of()
                            : List.of(
                                    table.stated().adding(Statement.IGNORE, measures),
                                    Map.of(Role.OPTIMUM.key(), sheet.spelled(measures.subList(0, 1))),
                                    Map.of(
                                            Statement.COLUMNS,
                                            layout.has(Role.ALGORITHM) ? "instances" : "algorithms")));
        }
        if (sheet.headerKind == HeaderRows.Kind.TWO_ROWS
                && sheet.headings(layout.values.keySet()).equals(headings)) {
            throw sheet.ask("it has two rows of headings, and neither names statistics", readings());
        }
        boolean functions =
                areFunctions(headings) || (!table.alone() && headings.stream().anyMatch(Words::isFunction));
        if (functions && !layout.has(Role.INSTANCE) && !areFunctions(labels())) {
            return functionColumns(headings);
        }
        return layout.has(Role.ALGORITHM) ? instanceColumns(headings) : algorithmColumns(headings, functions);
    }

    private Role functionColumns(List<String> headings) {
        int first = layout.values.firstEntry().getKey();
        if (!Words.isFunction(headings.getFirst())
                && (headings.stream().skip(1).allMatch(Words::isFunction)
                        || sheet.sample.stream().allMatch(row -> row.whole(first) >= 0))) {
            List<Map<String, String>> answers = new ArrayList<>(OtherColumns.uses(table, layout, List.of(first)));
            answers.add(Map.of(Statement.COLUMNS, "instances", Statement.KEEP, sheet.spelled(List.of(first))));
            throw sheet.ask(
                    "the other columns are functions, and it is not evident what " + sheet.quoted(first) + " is",
                    answers);
        }
        if (label.stream().anyMatch(this::isMostlyText) && !Words.areAcronyms(labels())) {
            boolean numbered = labels().stream().allMatch(name -> name.matches(".*\\d.*") && !Words.isRun(name));
            if (numbered) {
                return algorithmColumns(headings, true);
            }
            sheet.guess("each column is taken for an instance", readings());
        }
        return Role.INSTANCE;
    }

    private Role instanceColumns(List<String> headings) {
        List<Integer> values = List.copyOf(layout.values.keySet());
        boolean settings = values.stream()
                .anyMatch(column -> sheet.sampled(column).distinct().count() > 1
                        && Trends.isAlike(sheet, column, row -> layout.key(row, Role.ALGORITHM)));
        if (settings || values.size() < 2 || headings.stream().anyMatch(Words::namesMean)) {
            throw LayoutFinder.askForValue(
                    table,
                    Stream.concat(layout.of(Role.EVALUATIONS).stream(), values.reversed().stream())
                            .toList(),
                    settings ? List.of() : List.of(Map.of(Statement.COLUMNS, "instances")));
        }
        sheet.guess("each column is taken for an instance", readings());
        return Role.INSTANCE;
    }

    private Role algorithmColumns(List<String> headings, boolean functions) {
        boolean acronyms = Words.areAcronyms(headings);
        boolean byHeading = layout.has(Role.INSTANCE);
        if (!acronyms
                && ((Words.areAcronyms(labels()) && (functions || !byHeading))
                        || (table.alike() && (Words.areAcronyms(table.labels()) || areInFolders())))) {
            throw sheet.ask("it is not evident whether its columns are algorithms", readings());
        }
        boolean rowsEvident = byHeading
                || label.stream().anyMatch(this::isMostlyText)
                || layout.numbersRuns()
                || layout.down == Role.CHECKPOINT;
        boolean columnsEvident = acronyms || (!functions && !table.alike() && (byHeading || areFunctions(labels())));
        if (!rowsEvident || !columnsEvident) {
            String rows = label.isEmpty() && !byHeading ? "a run" : "an instance";
            sheet.guess(
                    (rowsEvident ? "" : "each row is taken for " + rows + ", and ") + "each column "
                            + (rowsEvident ? "is taken " : "") + "for an algorithm",
                    !columnsEvident
                            ? readings()
                            : Stream.of(Role.INSTANCE, Role.RUN, Role.CHECKPOINT)
                                    .map(role -> Map.of(Statement.ROWS, role.plural()))
                                    .toList());
        }
        return Role.ALGORITHM;
    }

    /** Returns an answer for each shape that the labels allow, and for each column as the only one to judge. */
    private List<Map<String, String>> readings() {
        boolean named = layout.has(Role.INSTANCE)
                || layout.has(Role.ALGORITHM)
                || label.stream().anyMatch(this::isMostlyText);
        List<Map<String, String>> shapes = Layout.shapes().stream()
                .filter(shape -> layout.values.size() > 2
                        || List.of("instances", "algorithms").contains(shape.get(Statement.COLUMNS)))
                .filter(shape -> layout.down != Role.CHECKPOINT || "checkpoints".equals(shape.get(Statement.ROWS)))
                .filter(shape -> !layout.numbersRuns() || named || "runs".equals(shape.get(Statement.ROWS)))
                .filter(shape -> !named || List.of("instances", "algorithms").contains(shape.get(Statement.ROWS)))
                .toList();
        List<Map<String, String>> values = LayoutFinder.valueAnswers(sheet, List.copyOf(layout.values.keySet()));
        if (label.stream().anyMatch(this::isMostlyText)) {
            values = values.stream()
                    .flatMap(value -> Stream.of(Role.INSTANCE, Role.ALGORITHM)
                            .map(role -> Question.both(value, layout.naming(role, label))))
                    .toList();
        }
        if (areInFolders()) {
            return Stream.concat(values.stream().flatMap(Layout::withTwoPartNames), shapes.stream())
                    .toList();
        }
        return (table.alike() && named
                        ? Stream.concat(values.stream(), shapes.stream())
                        : Stream.concat(shapes.stream(), values.stream()))
                .toList();
    }

    /** Tells whether the same several files stand in several folders, so that their names say two things. */
    private boolean areInFolders() {
        List<String> stems = table.labels().stream()
                .map(name -> name.substring(name.indexOf('/') + 1))
                .distinct()
                .toList();
        return stems.size() > 1 && 2 * stems.size() <= table.labels().size() && !areFunctions(stems);
    }
}
