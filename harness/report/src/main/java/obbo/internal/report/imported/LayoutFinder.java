package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Spelling;
import obbo.internal.report.results.DisplayFormats;

/** Finds a table's layout. Where that is not evident, it asks, or else states its guess. */
final class LayoutFinder {
    private final GivenTable table;
    private final ResultSheet sheet;
    private final Layout layout;

    private LayoutFinder(GivenTable table) {
        this.table = table;
        sheet = table.sheet();
        layout = new Layout(table);
    }

    static Layout of(GivenTable table) {
        LayoutFinder finder = new LayoutFinder(table);
        finder.find();
        finder.chooseRows();
        finder.checkFileName();
        finder.layout.remedies = OtherColumns.check(table, finder.layout);
        return finder.layout;
    }

    private void find() {
        if (sheet.headerKind == HeaderRows.Kind.NONE
                && layout.across == null
                && !layout.has(Role.INSTANCE)
                && !layout.has(Role.ALGORITHM)) {
            if ((sheet.header.width() > 1 && layout.values.isEmpty())
                    || !table.stated().has(Statement.ROWS)) {
                throw askWithoutHeader();
            }
            if (layout.values.isEmpty()) {
                layout.judge(0);
            }
        }
        findStatistics();
        if (layout.across == null && layout.values.isEmpty()) {
            findValues();
        } else if (layout.across != null) {
            new WideLayout(table, layout).find();
        }
        if (layout.across == null) {
            // In a long table, n may also count the runs behind a mean.
            layout.give(
                    Role.DIMENSION,
                    layout.free(heading ->
                            Words.isSize(heading) && !Words.plain(heading).equals("n")));
        }
    }

    private void findValues() {
        if (layout.free(Words::isRun).size() > 1) {
            layout.across = Role.RUN;
        } else if (layout.free(heading -> Words.isCheckpoint(heading, true)).size() > 1
                && (layout.has(Role.ALGORITHM) || !table.alone())) {
            // Where nothing else names algorithms, Gen100 and Gen500 are two of them.
            layout.across = Role.CHECKPOINT;
        }
        List<Integer> known = layout
                .free(heading -> Role.of(heading)
                        .filter(role -> role == Role.VALUE || role == Role.ERROR)
                        .isPresent())
                .stream()
                .filter(column -> !table.stated().keeps(column))
                .toList();
        // A --value that is no heading names one of the statistics that each algorithm has.
        boolean mayBeLong = layout.across == null
                && table.options().valueColumn() == null
                && sheet.headerKind != HeaderRows.Kind.TWO_ROWS;
        if (mayBeLong && !known.isEmpty()) {
            judgeKnown(known);
        } else if (mayBeLong
                && layout.has(Role.ALGORITHM)
                && (layout.has(Role.INSTANCE) || unknown().size() < 2)) {
            judgeUnknown();
        } else {
            new WideLayout(table, layout).find();
        }
    }

    private Question.Unanswered askWithoutHeader() {
        List<Map<String, String>> answers = new ArrayList<>();
        Row first = sheet.sample.getFirst();
        List<Integer> texts = layout.free().stream().filter(sheet::holdsNames).toList();
        if (texts.size() < 2 && mayBeHeadings(first)) {
            answers.add(Map.of(Statement.HEADER, Integer.toString(first.line())));
        }
        boolean oneColumn = first.width() == 1;
        if (texts.isEmpty() && !table.alone()) {
            List<Map<String, String>> ofOneCell = oneColumn
                    ? List.of(Map.of(Statement.ROWS, "runs"))
                    : List.of(Layout.shape(Role.CHECKPOINT, Role.RUN), Layout.shape(Role.RUN, Role.CHECKPOINT));
            for (Map<String, String> answer : ofOneCell) {
                answers.add(answer);
                Layout.withTwoPartNames(answer).forEach(answers::add);
            }
        }
        if (oneColumn) {
            answers.addAll(List.of(Map.of(Statement.ROWS, "runs"), Map.of(Statement.ROWS, "instances")));
        } else {
            answers.addAll(texts.size() > 1 ? layout.sharing(texts) : Layout.shapes());
        }
        return sheet.ask("the first row must name the columns, or else --read must say what they are", answers);
    }

    /** Headings that are numbers are short and differ, and either follow a word or count the columns. */
    private static boolean mayBeHeadings(Row row) {
        long distinct = row.cells().stream()
                .skip(1)
                .filter(cell -> cell.length() < 7)
                .distinct()
                .count();
        boolean counts = row.whole(1) >= 0 && row.whole(2) == row.whole(1) + 1;
        return row.width() > 2 && distinct == row.width() - 1L && (!row.isNumber(0) || counts);
    }

    /** Finds a column that says which rows hold the means, where others hold deviations or extremes. */
    private void findStatistics() {
        for (int column : layout.free()) {
            List<String> cells =
                    sheet.sampled(column).filter(cell -> !cell.isEmpty()).toList();
            // In the first column, "Mean" among other names is a summary row.
            boolean first = IntStream.range(0, column)
                    .allMatch(other -> sheet.sampled(other).allMatch(String::isEmpty));
            if (!layout.has(Role.INDICATOR)
                    && sheet.holdsText(column)
                    && cells.stream().anyMatch(Words::isMean)
                    && (first
                            ? cells.stream().allMatch(cell -> Words.isSummary(cell) || Words.isMeasure(cell))
                            : cells.stream().filter(Words::isMean).count() > 1
                                    || cells.stream().filter(Words::isSummary).count() > 1)) {
                layout.give(Role.INDICATOR, List.of(column));
            }
        }
    }

    /** Returns the columns of numbers whose headings say nothing certain. */
    private List<Integer> unknown() {
        return layout.free(heading -> !heading.isEmpty() && Role.of(heading).isEmpty()).stream()
                .filter(sheet::holdsNumbers)
                .toList();
    }

    private void judgeKnown(List<Integer> known) {
        List<Integer> unknown = unknown();
        if (!layout.has(Role.ALGORITHM) && table.alone() && (!unknown.isEmpty() || known.size() > 1)) {
            List<Integer> texts =
                    layout.free().stream().filter(sheet::holdsNames).toList();
            List<Map<String, String>> answers = new ArrayList<>(layout.sharing(texts));
            answers.add(Map.of(Statement.COLUMNS, "algorithms", Statement.IGNORE, sheet.spelled(known)));
            answers.add(
                    Map.of(Statement.COLUMNS, "algorithms", Role.OPTIMUM.key(), sheet.spelled(known.subList(0, 1))));
            answers.addAll(valueAnswers(sheet, known));
            unknown.forEach(column -> answers.add(layout.naming(Role.ALGORITHM, List.of(column))));
            throw sheet.ask(
                    "there is a column " + sheet.quoted(known.getFirst())
                            + " but none of algorithms. In a long table, that"
                            + " column is named 'algorithm'; in a wide one, best known values 'optimum'",
                    answers);
        }
        List<Integer> exact = known.stream()
                .filter(column -> Words.plain(sheet.header.cell(column)).equals("value"))
                .toList();
        List<Integer> rivals = new ArrayList<>(exact.size() == 1 ? exact : known);
        // A row that sums up runs may have their best under a heading that we know, and their mean under one that we do
        // not.
        if (!layout.numbersRuns()
                && sheet.sample.stream().map(layout::cellKey).distinct().count() == sheet.sample.size()
                && rivals.stream().map(sheet.header::cell).noneMatch(Words::namesMean)) {
            unknown.stream()
                    .filter(column -> Words.namesMean(sheet.header.cell(column)))
                    .forEach(rivals::add);
        }
        if (rivals.size() > 1) {
            throw askForValue(table, rivals, List.of());
        }
        layout.judge(rivals.getFirst());
    }

    private void judgeUnknown() {
        List<Integer> unknown = unknown();
        List<Integer> counts = layout.of(Role.EVALUATIONS);
        if (unknown.size() == 1
                && (counts.isEmpty()
                        || !Trends.isAlike(sheet, unknown.getFirst(), row -> layout.key(row, Role.ALGORITHM)))) {
            layout.judge(unknown.getFirst());
            return;
        }
        boolean series =
                unknown.size() > 1 && sheet.headings(unknown).stream().allMatch(heading -> heading.matches(".*\\d"));
        throw askForValue(
                table,
                Stream.concat(unknown.stream(), counts.stream()).toList(),
                series
                        ? Stream.of(Role.RUN, Role.CHECKPOINT, Role.INSTANCE)
                                .map(role -> Map.of(Statement.COLUMNS, role.plural()))
                                .toList()
                        : List.of());
    }

    /** Takes answers to offer before the columns. */
    static RuntimeException askForValue(GivenTable table, List<Integer> columns, List<Map<String, String>> likelier) {
        ResultSheet sheet = table.sheet();
        String stated = table.options().valueColumn();
        if (stated != null || columns.isEmpty()) {
            return stated != null ? sheet.noColumn("--value", stated) : sheet.input.error("no column holds values");
        }
        return sheet.ask(
                "the values could be those under "
                        + Spelling.firstFew(columns.stream().map(sheet::quoted).toList(), 8)
                                .replace("', '", "' or '") + "; choose with --value COLUMN",
                Stream.concat(likelier.stream(), valueAnswers(sheet, columns).stream())
                        .toList());
    }

    /** Means come first, then other measures, and times and spreads last. */
    static List<Map<String, String>> valueAnswers(ResultSheet sheet, List<Integer> columns) {
        Comparator<String> likely = Comparator.comparing(Words::isTimeOrSpread)
                .thenComparing(heading -> !Words.namesMean(heading))
                .thenComparing(heading -> Words.measure(heading).isEmpty());
        return columns.stream()
                .sorted(Comparator.comparing(sheet.header::cell, likely))
                .map(column -> Map.of(ImportOptions.VALUE, sheet.spelled(List.of(column))))
                .toList();
    }

    private void checkFileName() {
        if (!layout.names(Role.ALGORITHM)
                && !layout.names(Role.INSTANCE)
                && !table.stated().has(Statement.FILES)
                && table.format().names().isEmpty()
                && table.labels().size() > 2
                && table.labels().stream().allMatch(name -> name.matches(".+[_/].+"))) {
            sheet.guess(
                    "each file is taken for an algorithm",
                    Layout.withTwoPartNames(Map.of()).toList());
        }
    }

    /** Chooses one of the indicators or statistics that a column names. */
    private void chooseRows() {
        String stated = table.options().indicator();
        if (!layout.has(Role.INDICATOR)) {
            if (stated != null) {
                throw sheet.input.error("--indicator needs a column 'IndicatorName'; to choose a column, use --value");
            }
            return;
        }
        int column = layout.of(Role.INDICATOR).getFirst();
        List<String> all = sheet.data()
                .map(row -> row.cell(column))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        List<String> means = all.stream().filter(Words::isMean).toList();
        layout.merged |= !means.isEmpty();
        if (stated != null) {
            layout.chosen = all.stream()
                    .filter(stated::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> sheet.input.error(
                            "it has no indicator " + Input.quote(stated) + "; " + Spelling.hint(stated, all)));
        } else if (!means.isEmpty()) {
            layout.chosen = means.getFirst();
            sheet.input.warn("only the rows of means are used; choose others with --indicator NAME");
        } else if (all.size() > 1) {
            throw sheet.ask(
                    "it holds the indicators " + DisplayFormats.list(all) + "; choose one with --indicator NAME",
                    all.stream()
                            .map(name -> Map.of(ImportOptions.INDICATOR, name))
                            .toList());
        } else {
            layout.chosen = String.join("", all);
        }
    }
}
