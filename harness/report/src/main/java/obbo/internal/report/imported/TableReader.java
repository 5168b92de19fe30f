package obbo.internal.report.imported;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Invocation;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.results.DisplayFormats;
import org.jspecify.annotations.Nullable;

/** Reads a table by its layout. Nothing is guessed here. */
final class TableReader {
    /** The hypervolume and the set coverage are the quality indicators that are maximised. */
    private static final Pattern MAXIMIZED = Pattern.compile("hv(\\dd)?|hypervolume|sc|setcoverage");

    /** Values that are relative to the optimum already, so that a column of optima no longer applies to them. */
    private static final Pattern GAP = Pattern.compile("(gap|rpd|arpd)\\w*");

    private static final Pattern SPREADSHEET_NUMBER = Pattern.compile("^(\\d+)[.,]0{1,2}$");

    /** The least that is held for a value, for a run, and for what finds a run by its seed or number. */
    private static final int VALUE_BYTES = 50;

    private static final int RUN_BYTES = 130;
    private static final int KEY_BYTES = 130;

    private final GivenTable table;
    private final ResultSheet sheet;
    private final Layout layout;
    private final ImportedRuns runs;
    private final Map<Role, List<Integer>> naming = new EnumMap<>(Role.class);
    private final Map<Role, String> fromFile;
    private final Map<Integer, Long> steps = new HashMap<>();
    private final Map<String, Boolean> skipped = new HashMap<>();
    private final @Nullable Boolean maximized;
    private final boolean errors;
    private final boolean gaps;

    /** The place of the row among those that are read, from 1. */
    private int position;

    private TableReader(GivenTable table, Layout layout, ImportedRuns runs) {
        this.table = table;
        this.layout = layout;
        this.runs = runs;
        sheet = table.sheet();
        for (Role role : List.of(Role.INSTANCE, Role.ALGORITHM)) {
            naming.put(role, table.stated().has(role.key()) ? layout.of(role) : settling(layout.of(role)));
        }
        fromFile = table.format().names().isEmpty()
                ? split(table.label(), layout.ofFile())
                : table.format().names();
        // A spreadsheet may have sorted Iter10 before Iter2, so the headings' own numbers count.
        boolean numbered = layout.values.values().stream().allMatch(name -> name.matches("\\D*\\d{1,18}"));
        layout.values.forEach((column, name) ->
                steps.put(column, numbered ? Long.parseLong(name.replaceAll("\\D", "")) : steps.size() + 1));
        String heading = layout.across == null ? layout.values.firstEntry().getValue() : "";
        String measure = layout.chosen.isEmpty() ? heading : layout.chosen;
        Boolean listed = table.format().directions().get(measure);
        maximized = (listed == null && MAXIMIZED.matcher(Words.plain(measure)).matches()) ? Boolean.TRUE : listed;
        errors = table.format().errors() || Role.of(heading).equals(Optional.of(Role.ERROR));
        gaps = GAP.matcher(Words.plain(heading)).matches();
    }

    /** Returns what the table was taken for. */
    static String read(GivenTable table, Layout layout, ImportedRuns runs) {
        TableReader reader = new TableReader(table, layout, runs);
        reader.readRows();
        return reader.described();
    }

    /**
     * Of several columns that name one thing, returns the one that settles the others, or else all. So the variants of
     * obbo's own runs.csv keep their names, and a function's instances are never pooled.
     */
    private List<Integer> settling(List<Integer> columns) {
        if (columns.size() < 2) {
            return columns;
        }
        List<List<String>> names = sheet.data()
                .map(row -> columns.stream().map(row::cell).toList())
                .distinct()
                .toList();
        return IntStream.range(0, columns.size())
                .filter(i ->
                        names.stream().map(parts -> parts.get(i)).distinct().count() == names.size())
                .mapToObj(i -> List.of(columns.get(i)))
                .findFirst()
                .orElse(columns);
    }

    private Map<Role, String> split(String label, List<Role> roles) {
        if (roles.size() == 1) {
            return Map.of(roles.getFirst(), label);
        }
        int cut = label.contains("/") ? label.lastIndexOf('/') : label.lastIndexOf('_');
        if (cut < 1) {
            throw sheet.input.error("--read files needs a name of two parts, as in GA_f1.csv or GA/f1.csv");
        }
        return Map.of(roles.getFirst(), label.substring(0, cut), roles.getLast(), label.substring(cut + 1));
    }

    private void readRows() {
        List<Integer> numbers = Stream.of(
                        layout.values.keySet(),
                        layout.of(Role.EVALUATIONS),
                        layout.of(Role.CHECKPOINT),
                        layout.of(Role.OPTIMUM))
                .flatMap(Collection::stream)
                .toList();
        checkHeap(sheet.settleNumbers(numbers, layout::isChosen));
        Row above = null;
        for (Iterator<Row> rows = sheet.data().iterator(); rows.hasNext(); ) {
            Row row = above != null && layout.merged ? withMergedLabels(rows.next(), above) : rows.next();
            above = row;
            if (layout.isChosen(row)
                    && !isSkipped(row)
                    && row.line() != table.format().lineOfCounts()) {
                position++;
                read(row);
            }
        }
    }

    /** A label that spans several rows is saved in the first of them only. */
    private Row withMergedLabels(Row row, Row above) {
        return new Row(
                row.line(),
                IntStream.range(0, row.width())
                        .mapToObj(column -> row.cell(column).isEmpty()
                                        && Stream.of(Role.INSTANCE, Role.DIMENSION, Role.ALGORITHM)
                                                .anyMatch(
                                                        role -> layout.of(role).contains(column))
                                ? above.cell(column)
                                : row.cell(column))
                        .toList());
    }

    private boolean isSkipped(Row row) {
        for (Role role : List.of(Role.INSTANCE, Role.RUN, Role.SEED, Role.CHECKPOINT, Role.ALGORITHM)) {
            for (int column : layout.of(role)) {
                String name = row.cell(column);
                // In a long table, an algorithm may well be called Mean.
                boolean summary = role == Role.ALGORITHM
                        ? layout.across != null && Words.isTotal(name)
                        : !row.isNumber(column) && skipped.computeIfAbsent(name, Words::isSummary);
                if (table.stated().ignoresRow(name)) {
                    return true;
                }
                if (!table.stated().keepsRow(name) && summary) {
                    sheet.input.warn("the row " + Input.quote(name) + " is skipped as a summary");
                    return true;
                }
            }
        }
        return false;
    }

    private void read(Row row) {
        ImportedRun.Place place = new ImportedRun.Place(sheet.input, row.line());
        ImportedCell cell = null;
        ImportedRun run = null;

        for (Map.Entry<Integer, String> column : layout.values.entrySet()) {
            String heading = column.getValue();
            long moment =
                    layout.across == Role.CHECKPOINT ? Objects.requireNonNull(steps.get(column.getKey())) : moment(row);
            if (cell == null || layout.across == Role.INSTANCE || layout.across == Role.ALGORITHM) {
                cell = cell(row, heading, place);
            }
            if (run == null || layout.across != Role.CHECKPOINT) {
                run = run(row, heading, cell, moment);
                run.countsEvaluations = layout.across != Role.CHECKPOINT
                        && layout.has(Role.EVALUATIONS)
                        && !layout.has(Role.CHECKPOINT);
            }
            // A curve that ends early has no missing runs.
            boolean inCurve = layout.across == Role.CHECKPOINT || layout.down == Role.CHECKPOINT;
            OptionalDouble value = inCurve ? sheet.number(row, column.getKey()) : sheet.value(row, column.getKey());
            if (value.isPresent()) {
                run.add(moment, value.getAsDouble(), place);
            }
        }
    }

    /** Java struggles for minutes before it gives up on a heap that is too small. */
    private void checkHeap(long rows) {
        boolean curves =
                layout.has(Role.EVALUATIONS) || layout.down == Role.CHECKPOINT || layout.across == Role.CHECKPOINT;
        int each = VALUE_BYTES + (curves ? 0 : RUN_BYTES + (layout.numbersRuns() ? KEY_BYTES : 0));
        long heap = Runtime.getRuntime().maxMemory();
        if (rows * layout.values.size() * each > heap) {
            throw sheet.input.error("its " + Numbers.count(rows, "row") + " need more than Java's heap of "
                    + (heap >> 20) + " MB; " + Invocation.moreHeap());
        }
    }

    private ImportedCell cell(Row row, String heading, ImportedRun.Place place) {
        String dimension = fromFile.getOrDefault(Role.DIMENSION, joined(row, Role.DIMENSION));
        ImportedInstance instance = runs.instance(name(Role.INSTANCE, row, heading), dimension);
        if (layout.has(Role.OPTIMUM)) {
            sheet.number(row, layout.of(Role.OPTIMUM).getFirst()).ifPresent(value -> instance.setOptimum(value, place));
        }
        if (maximized != null) {
            instance.setMaximized(maximized, place);
        }
        instance.errors |= errors;
        instance.gaps |= gaps;
        return runs.cell(instance, name(Role.ALGORITHM, row, heading));
    }

    /** Joins all that names an instance or an algorithm: the row's labels or its place, the heading and the file. */
    private String name(Role role, Row row, String heading) {
        StringJoiner name = new StringJoiner(" ").setEmptyValue("the " + role.key());
        List<Integer> columns = naming.getOrDefault(role, List.of());
        for (int column : columns) {
            if (!row.cell(column).isEmpty()) {
                name.add(sheet.name(row, column));
            } else if (column == columns.getFirst() || !table.stated().has(role.key())) {
                throw sheet.ask(
                        row.line(),
                        "the cell under " + sheet.quoted(column)
                                + " is empty; give every row its name, or have it taken from the row above",
                        List.of(Map.of(Statement.EMPTY, "above")));
            }
        }
        if (layout.down == role && columns.isEmpty()) {
            name.add(Integer.toString(position));
        }
        if (layout.across == role) {
            name.add(heading);
        }
        Optional.ofNullable(fromFile.get(role)).ifPresent(name::add);
        return name.toString();
    }

    /** A seed means the same run in any file, but each file may number its runs from 1. */
    private ImportedRun run(Row row, String heading, ImportedCell cell, long moment) {
        String seed = joined(row, Role.SEED);
        String number = joined(row, Role.RUN);
        if (layout.across == Role.RUN) {
            String own = Words.plain(heading);
            seed = own.startsWith("seed") ? own.substring("seed".length()) : seed;
            number = number.isEmpty() ? own : number + " " + own;
        }
        runs.sharesCell |= cell.isShared(sheet.input) && seed.isEmpty();
        if (seed.isEmpty() && number.isEmpty()) {
            return layout.down == Role.CHECKPOINT ? cell.runAt(moment) : cell.newRun();
        }
        return cell.run(List.of(seed.isEmpty() ? sheet.input : seed, number), seed.isEmpty() ? null : seed, number);
    }

    /** Returns the row's checkpoint, or else its evaluations. */
    private long moment(Row row) {
        List<Integer> columns = layout.of(layout.has(Role.CHECKPOINT) ? Role.CHECKPOINT : Role.EVALUATIONS);
        if (columns.isEmpty()) {
            return layout.down == Role.CHECKPOINT ? position : ImportedRun.UNKNOWN;
        }
        OptionalDouble count = sheet.number(row, columns.getFirst());
        if (count.isPresent() && (count.getAsDouble() < 0 || count.getAsDouble() > 1e18)) {
            throw sheet.input.error(
                    row.line(), Input.quote(row.cell(columns.getFirst())) + " is no count of evaluations");
        }
        if (layout.has(Role.CHECKPOINT)
                && sheet.sampled(columns.getFirst()).limit(2).anyMatch(cell -> cell.matches("0[.,]\\d*[1-9]\\d*"))) {
            return position; // Shares of a budget are no counts.
        }
        return count.isPresent() ? Math.round(count.getAsDouble()) : ImportedRun.UNKNOWN;
    }

    /** Spells numbers in one way, since a spreadsheet may save the seed 7 as 7.0. */
    private String joined(Row row, Role role) {
        return !layout.has(role)
                ? ""
                : layout.of(role).stream()
                        .map(row::cell)
                        .filter(cell -> !ResultSheet.isMissing(cell))
                        .map(cell -> SPREADSHEET_NUMBER.matcher(cell).replaceFirst("$1"))
                        .collect(Collectors.joining(" "));
    }

    private String described() {
        Role rows = Stream.of(Role.CHECKPOINT, Role.RUN, Role.INSTANCE, Role.ALGORITHM)
                .filter(role -> role != layout.across && layout.has(role))
                .findFirst()
                .orElse(layout.down);
        String measure = layout.chosen.isEmpty()
                ? sheet.quoted(layout.values.firstEntry().getKey())
                : "the indicator " + Input.quote(layout.chosen);
        String shape = layout.across == null
                ? "a long table of " + measure
                : "a wide table with " + (layout.across == Role.CHECKPOINT ? Role.RUN : rows).withArticle()
                        + " a row and " + layout.across.withArticle() + " a column";
        List<String> unused = layout.free(heading -> !heading.isEmpty()).stream()
                .map(sheet::quoted)
                .toList();
        return shape
                + (layout.ofFile().equals(List.of(Role.ALGORITHM))
                        ? ", for the algorithm " + Input.quote(table.label())
                        : "")
                + (unused.isEmpty() ? "" : ", without " + DisplayFormats.list(unused));
    }
}
