package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SequencedMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.internal.problems.sheet.Row;
import org.jspecify.annotations.Nullable;

/** The roles of a table's columns and rows. It starts with those that are stated or that headings name. */
final class Layout {
    private static final int MOST_SHARED = 4;

    /** The columns of results, each with the name that it gives them. */
    final SequencedMap<Integer, String> values = new LinkedHashMap<>();

    /** What the columns of results are. A long table has just one. */
    @Nullable
    Role across;

    /** What tells apart the rows that no column does. */
    Role down;

    /** The indicator or statistic whose rows are read, if a column names several. */
    String chosen = "";

    /** The answers that could tell apart two rows which seem to be the same run. */
    List<Map<String, String>> remedies = List.of();

    /** Whether a label stands only in the first of the rows that it spans. */
    boolean merged;

    private final GivenTable table;
    private final ResultSheet sheet;
    private final Map<Role, List<Integer>> roles = new EnumMap<>(Role.class);
    private final Set<Integer> free = new TreeSet<>();

    Layout(GivenTable table) {
        this.table = table;
        sheet = table.sheet();
        Statement stated = table.stated();
        across = stated.side(Statement.COLUMNS).orElse(null);
        down = stated.side(Statement.ROWS).orElse(Role.RUN);
        merged = stated.fillsFromAbove();
        free.addAll(sheet.header.columns(column -> !stated.ignores(column)
                && !(sheet.header.cell(column).isEmpty()
                        && sheet.sampled(column).allMatch(String::isEmpty))));
        for (Role role : Role.values()) {
            stated.columns(role, table.alone()).ifPresent(columns -> give(role, columns));
        }
        Set<Role> settled = Set.copyOf(roles.keySet());
        if (has(Role.CHECKPOINT)) {
            down = Role.CHECKPOINT;
        }
        OptionalInt value =
                sheet.column(Objects.requireNonNullElse(table.options().valueColumn(), ""));
        value.ifPresent(this::judge);
        for (int column : free()) {
            Role.of(sheet.header.cell(column))
                    .filter(role -> !settled.contains(role)
                            && role != Role.VALUE
                            && role != Role.ERROR
                            && !stated.keeps(column))
                    .ifPresent(role -> give(role, List.of(column)));
        }
    }

    void give(Role role, List<Integer> columns) {
        if (!columns.isEmpty()) {
            roles.put(role, Stream.concat(of(role).stream(), columns.stream()).toList());
        }
        columns.forEach(free::remove);
    }

    /** Takes a role from its columns, and returns them. */
    List<Integer> withdraw(Role role) {
        List<Integer> columns = of(role);
        roles.remove(role);
        return columns;
    }

    void judge(int column) {
        judge(column, sheet.name(sheet.header, column));
    }

    void judge(int column, String name) {
        values.put(column, name);
        free.remove(column);
    }

    void passOver(int column) {
        free.remove(column);
    }

    List<Integer> of(Role role) {
        return roles.getOrDefault(role, List.of());
    }

    boolean has(Role role) {
        return roles.containsKey(role);
    }

    /** Returns the columns that have no role yet. */
    List<Integer> free() {
        return List.copyOf(free);
    }

    List<Integer> free(Predicate<String> heading) {
        return free.stream()
                .filter(column -> heading.test(sheet.header.cell(column)))
                .toList();
    }

    /** Tells whether the table itself names the instances or the algorithms. */
    boolean names(Role role) {
        return has(role) || across == role || down == role;
    }

    /** Returns what the file's name stands for, or its two parts. */
    List<Role> ofFile() {
        List<Role> stated = table.stated().sides(Statement.FILES);
        return !stated.isEmpty()
                ? stated
                : List.of(!names(Role.ALGORITHM) ? Role.ALGORITHM : !names(Role.INSTANCE) ? Role.INSTANCE : Role.RUN);
    }

    boolean isChosen(Row row) {
        return of(Role.INDICATOR).stream()
                .limit(1)
                .allMatch(column -> row.cell(column).equals(chosen));
    }

    boolean numbersRuns() {
        return has(Role.RUN) || has(Role.SEED) || across == Role.RUN;
    }

    /** Returns what a row's columns of some roles hold. */
    List<String> key(Row row, Role... some) {
        return Stream.of(some).flatMap(role -> of(role).stream()).map(row::cell).toList();
    }

    /** Returns what tells the rows of one algorithm on one instance from the others. */
    List<String> cellKey(Row row) {
        return key(row, Role.INSTANCE, Role.DIMENSION, Role.ALGORITHM, Role.INDICATOR);
    }

    /** Returns an answer that has further columns name the instances or the algorithms. */
    Map<String, String> naming(Role role, List<Integer> columns) {
        String all =
                sheet.spelled(Stream.concat(of(role).stream(), columns.stream()).toList());
        // A setting completes the file's name. A column of names rather takes its place.
        boolean completes = ofFile().equals(List.of(role))
                && !table.alone()
                && (names(Role.INSTANCE) || !sheet.holdsText(columns.getFirst()));
        return completes ? Map.of(role.key(), all, Statement.FILES, role.plural()) : Map.of(role.key(), all);
    }

    /** Returns an answer for each way to share columns of names between the algorithms and the instances. */
    List<Map<String, String>> sharing(List<Integer> names) {
        List<Map<String, String>> answers = new ArrayList<>();
        List<Integer> few = names.subList(0, Math.min(names.size(), MOST_SHARED));
        for (int subset = (1 << few.size()) - 1; subset >= 0; subset--) {
            int bits = subset;
            Map<Boolean, List<Integer>> parts =
                    few.stream().collect(Collectors.partitioningBy(column -> (bits >> few.indexOf(column) & 1) == 1));
            Map<String, String> answer = new TreeMap<>();
            parts.forEach((ofAlgorithms, columns) -> answer.putAll(
                    columns.isEmpty() ? Map.of() : naming(ofAlgorithms ? Role.ALGORITHM : Role.INSTANCE, columns)));
            answers.add(answer);
        }
        answers.removeIf(Map::isEmpty);
        return answers;
    }

    /** Returns the answers for files whose names say both the algorithm and the instance. */
    static Stream<Map<String, String>> withTwoPartNames(Map<String, String> answer) {
        return Statement.FILE_ROLES.stream()
                .filter(roles -> roles.contains("+"))
                .map(roles -> Question.both(answer, Map.of(Statement.FILES, roles)));
    }

    static Map<String, String> shape(Role rows, Role columns) {
        return Map.of(Statement.ROWS, rows.plural(), Statement.COLUMNS, columns.plural());
    }

    /** Returns an answer for each way to read a wide table, the usual ones first. */
    static List<Map<String, String>> shapes() {
        return Role.SIDES.stream()
                .flatMap(columns ->
                        Role.SIDES.stream().filter(rows -> rows != columns).map(rows -> shape(rows, columns)))
                .toList();
    }
}
