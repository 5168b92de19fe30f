package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.api.search.Setting;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Spelling;

/** What {@code --read} says of one table. A column is named by its heading or its number, and a plus joins several. */
final class Statement {
    static final String ROWS = "rows";
    static final String COLUMNS = "columns";
    static final String FILES = "files";
    static final String IGNORE = "ignore";
    static final String KEEP = "keep";
    static final String HEADER = "header";
    static final String EMPTY = "empty";

    static final List<String> FILE_ROLES =
            List.of("instances", "algorithms", "instances+algorithms", "algorithms+instances", "runs");

    private static final List<String> NAMING = Stream.concat(
                    Stream.of(Role.values())
                            .filter(role -> role != Role.VALUE && role != Role.ERROR)
                            .map(Role::key),
                    Stream.of(IGNORE, KEEP))
            .toList();
    private static final List<String> SIDES =
            Role.SIDES.stream().map(Role::plural).toList();
    private static final List<Setting> CHOICES = List.of(
            Setting.choice(ROWS, "runs", SIDES, ""),
            Setting.choice(COLUMNS, "algorithms", SIDES, ""),
            Setting.choice(FILES, "runs", FILE_ROLES, ""),
            Setting.choice(EMPTY, "refused", List.of("refused", "above"), ""),
            Setting.whole(HEADER, 1, 0, Integer.MAX_VALUE, ""),
            Setting.choice("decimal", "point", List.of("point", "comma"), ""));
    private static final List<String> KEYS = Stream.of(
                    NAMING.stream(), CHOICES.stream().map(Setting::name), Stream.of("encoding", "sheet"))
            .flatMap(keys -> keys)
            .toList();

    private final ResultSheet sheet;
    private final Map<String, String> reading;

    /** The names that some table has, which all tables share. */
    private final Set<String> found;

    private final List<String> ignored;
    private final List<String> kept;

    Statement(ResultSheet sheet, Map<String, String> reading, Set<String> found) {
        this.sheet = sheet;
        this.reading = reading;
        this.found = found;
        ignored = names(IGNORE);
        kept = names(KEEP);
    }

    /** Returns the options in their usual spelling, and refuses those that mean nothing. */
    static Map<String, String> checked(Map<String, String> reading) {
        Map<String, String> checked = new TreeMap<>(reading);
        for (String key : checked.keySet()) {
            if (!KEYS.contains(key)) {
                throw new BadInputException("--read has no key '" + key + "' here; " + Spelling.hint(key, KEYS));
            }
        }
        CHOICES.forEach(choice -> checked.computeIfPresent(choice.name(), (key, text) -> choice.canonical(text)));
        if (checked.containsKey(ROWS) && checked.get(ROWS).equals(checked.get(COLUMNS))) {
            throw new BadInputException("--read makes both the rows and the columns " + checked.get(ROWS));
        }
        return checked;
    }

    /** Refuses a name that no table had. */
    static void checkFound(Map<String, String> reading, Set<String> found) {
        for (String key : NAMING) {
            for (String name : split(reading.getOrDefault(key, ""), found::contains)) {
                if (!found.contains(name)) {
                    throw new BadInputException(
                            "--read " + key + " names " + Input.quote(name) + ", which is in no table");
                }
            }
        }
    }

    /** Cuts a list at each plus that is no part of a known name. */
    private static List<String> split(String list, Predicate<String> known) {
        List<String> pieces = List.of(list.split("\\+", -1));
        List<String> names = new ArrayList<>();
        for (int from = 0, to; from < pieces.size(); from = to) {
            to = pieces.size();
            while (to > from + 1 && !known.test(joined(pieces.subList(from, to)))) {
                to--;
            }
            names.add(joined(pieces.subList(from, to)));
        }
        names.removeIf(String::isEmpty);
        return names;
    }

    private static String joined(List<String> pieces) {
        return Row.tidy(String.join("+", pieces));
    }

    private List<String> names(String key) {
        return split(
                reading.getOrDefault(key, ""),
                name -> sheet.column(name).isPresent()
                        || sheet.sample.stream().anyMatch(row -> row.cells().contains(name)));
    }

    boolean has(String key) {
        return reading.containsKey(key);
    }

    List<Role> sides(String key) {
        return Stream.of(reading.getOrDefault(key, "").split("\\+"))
                .flatMap(
                        word -> Role.SIDES.stream().filter(role -> role.plural().equals(word)))
                .toList();
    }

    Optional<Role> side(String key) {
        return sides(key).stream().findFirst();
    }

    boolean fillsFromAbove() {
        return "above".equals(reading.get(EMPTY));
    }

    /** Returns the columns that are stated for a role. Among several tables, one that lacks them goes by its headings. */
    Optional<List<Integer>> columns(Role role, boolean alone) {
        List<Integer> columns = new ArrayList<>();
        for (String name : names(role.key())) {
            OptionalInt column = sheet.column(name);
            if (column.isEmpty() && alone) {
                throw sheet.noColumn("--read " + role.key(), name);
            }
            column.ifPresent(columns::add);
            column.ifPresent(any -> found.add(name));
        }
        return Optional.of(columns).filter(any -> !columns.isEmpty());
    }

    boolean ignores(int column) {
        return lists(ignored, name -> sheet.column(name).equals(OptionalInt.of(column)));
    }

    boolean keeps(int column) {
        return lists(kept, name -> sheet.column(name).equals(OptionalInt.of(column)));
    }

    /** A number in the list is that of a column, if there is such a column. */
    boolean ignoresRow(String label) {
        return lists(ignored, name -> name.equals(label) && sheet.column(name).isEmpty());
    }

    boolean keepsRow(String label) {
        return lists(kept, label::equals);
    }

    private boolean lists(List<String> names, Predicate<String> test) {
        Optional<String> name = names.stream().filter(test).findFirst();
        name.ifPresent(found::add);
        return name.isPresent();
    }

    /** Returns an answer that adds names to a list that may have been stated already. */
    static Map<String, String> adding(Map<String, String> reading, String key, String names) {
        return Map.of(key, reading.containsKey(key) ? reading.get(key) + "+" + names : names);
    }

    Map<String, String> adding(String key, List<Integer> columns) {
        return adding(reading, key, sheet.spelled(columns));
    }
}
