package obbo.internal.problems.flowshop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Lines;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.Permutations;

/**
 * Reads flow shops under a line "JOBS MACHINES": Taillard's, with a row a machine; OR-Library's, with a row a job in which each
 * time follows its machine's number; and plain rows of either kind. A file may hold several, with text between them.
 */
final class FlowShopReader {
    /** Narrower rows may be points or edges. */
    private static final int WIDE = 4;

    /** Taillard's first line also has a seed and two bounds. */
    private static final int MOST_COUNTS = 5;

    private static final int LINES_LOOKED_AT = 200;

    /** The counts and a name, above a row of whole numbers. */
    private static final Pattern NAMED =
            Pattern.compile("(?m)^(\\h*+\\d++\\h++\\d++)\\h++\\p{L}.*+(?=\\s++\\d[\\d\\h]*+$)");

    /** A first line of counts, and the rows of numbers under it. */
    private record Section(int line, int[] counts, List<int[]> rows) {
        int jobs() {
            return counts[0];
        }

        int machines() {
            return counts[1];
        }

        boolean hasShape(int height, long width) {
            return rows.size() == height && rows.stream().allMatch(row -> row.length == width);
        }

        /** Tells whether every other number names a machine, with each once in a row. */
        boolean namesMachines() {
            return !rows.isEmpty()
                    && rows.stream()
                            .limit(Math.max(1, rows.size() - 1))
                            .allMatch(row -> row.length == 2L * machines()
                                    && Permutations.isPermutation(machinesOf(row), machines()));
        }

        static int[] machinesOf(int[] row) {
            int[] listed = everyOther(row, 0);
            int first = Arrays.stream(listed).min().orElse(0) == 0 ? 0 : 1;
            return Arrays.stream(listed).map(machine -> machine - first).toArray();
        }

        /** Tells whether a line below the shop is its answer. */
        boolean isOrder(int[] numbers) {
            int first = Arrays.stream(numbers).min().orElse(0);
            return first <= 1
                    && numbers.length == jobs()
                    && Permutations.isPermutation(
                            Arrays.stream(numbers).map(job -> job - first).toArray(), jobs());
        }

        boolean fits() {
            return hasShape(machines(), jobs())
                    || hasShape(jobs(), machines())
                    || (hasShape(jobs(), 2L * machines()) && namesMachines());
        }

        /** A square with one value all along its diagonal is a distance matrix. */
        boolean isSquareOfTimes() {
            return jobs() == machines()
                    && hasShape(jobs(), jobs())
                    && IntStream.range(0, jobs())
                                    .map(i -> rows.get(i)[i])
                                    .distinct()
                                    .count()
                            > 1;
        }
    }

    private FlowShopReader() {}

    static boolean recognises(String text, Input input) {
        if (isTaillards(text)) {
            return true;
        }
        Section first = sections(text, input, true).stream().findFirst().orElse(null);
        if (first == null || first.jobs() < 2 || first.rows().isEmpty()) {
            return false;
        }
        if (first.rows().getFirst().length < WIDE) {
            // No list of points or edges has a name after its counts, or is one of several that all have their promised
            // shapes.
            return first.fits()
                    && (isNamed(text)
                            || sections(text, input, false).stream()
                                            .filter(Section::fits)
                                            .count()
                                    > 1);
        }
        if (first.counts().length == 2 && first.namesMachines()) {
            return true;
        }
        boolean plain = first.jobs() == first.machines()
                ? first.isSquareOfTimes()
                : first.hasShape(first.machines(), first.jobs()) || first.hasShape(first.jobs(), first.machines());
        return plain && first.counts().length != first.rows().getFirst().length;
    }

    private static boolean isTaillards(String text) {
        return text.substring(0, Math.min(text.length(), 300))
                .toLowerCase(Locale.ROOT)
                .contains("number of jobs, number of machines");
    }

    static Parsed read(String text, Input input) {
        List<Section> all = sections(text, input, false);
        if (all.isEmpty()) {
            throw input.error("there is no line 'JOBS MACHINES'; for a table with a row a job, set "
                    + Input.setting("format", "jobs"));
        }
        Section section = input.chosen(all, "flow shop");
        return FlowShop.parsed(
                times(section, isTaillards(text) || section.counts().length > 2, input), 0, List.of(), input);
    }

    private static int[][] times(Section section, boolean taillards, Input input) {
        int jobs = input.within(section.jobs(), Limits.FEWEST_ITEMS, Limits.JOBS, "jobs");
        int machines = input.within(section.machines(), 1, Limits.CITIES, "machines");
        List<int[]> rows = section.rows();
        if (section.hasShape(jobs, 2L * machines) && section.namesMachines()) {
            if (!rows.stream()
                    .allMatch(row -> Arrays.equals(Section.machinesOf(row), Permutations.identity(machines)))) {
                throw input.error(
                        section.line(),
                        "its jobs pass the machines in different orders, so this is a job shop; obbo solves flow shops only");
            }
            return rows.stream().map(row -> everyOther(row, 1)).toArray(int[][]::new);
        }
        if (section.hasShape(machines, jobs)) {
            if (jobs == machines && !taillards && input.option("format").isEmpty()) {
                throw input.error(
                        section.line(),
                        "this square has no zeros on its diagonal, so it may be a flow shop. If a row is a machine, set "
                                + Input.setting("format", "flowshop")
                                + ", and if it is a job, 'format: jobs'; for distances, 'format: matrix'");
            }
            return IntStream.range(0, jobs)
                    .mapToObj(job -> rows.stream().mapToInt(row -> row[job]).toArray())
                    .toArray(int[][]::new);
        }
        if (section.hasShape(jobs, machines) && !taillards) {
            return rows.toArray(int[][]::new);
        }
        throw input.error(
                section.line(),
                "this line promises " + jobs + " jobs and " + machines + " machines, but the "
                        + Numbers.count(rows.size(), "row")
                        + " of whole numbers below are neither one for each machine nor one for each job; the file may be cut short or damaged");
    }

    private static int[] everyOther(int[] row, int first) {
        return IntStream.range(0, row.length / 2).map(i -> row[2 * i + first]).toArray();
    }

    private static boolean isNamed(String text) {
        return NAMED.matcher(text.substring(0, Math.min(text.length(), 2000))).find();
    }

    /** A title may begin with two numbers too, so they count only if the rows fit them. */
    private static List<Section> sections(String text, Input input, boolean firstOnly) {
        List<Section> named = isNamed(text) ? split(NAMED.matcher(text).replaceAll("$1"), input, firstOnly) : List.of();
        return !named.isEmpty() && named.stream().allMatch(Section::fits) ? named : split(text, input, firstOnly);
    }

    /** Splits the text at its lines of words. One such line may stand between the counts and their rows. */
    private static List<Section> split(String text, Input input, boolean firstOnly) {
        List<Section> sections = new ArrayList<>();
        Lines lines = new Lines(text, input);
        Section open = null;
        while (lines.next()) {
            int[] numbers = wholeNumbers(lines);
            if (numbers.length == 0) {
                if (firstOnly
                        && (open == null
                                ? lines.line() > LINES_LOOKED_AT
                                : !open.rows().isEmpty())) {
                    break;
                }
                open = open != null && open.rows().isEmpty() ? open : null;
            } else if (open != null) {
                open.rows().add(numbers);
                int width = open.rows().getFirst().length;
                if (firstOnly && width < WIDE && width != open.jobs() && width != open.machines()) {
                    break;
                }
            } else if (numbers.length >= 2
                    && numbers.length <= MOST_COUNTS
                    && (sections.isEmpty() || !sections.getLast().isOrder(numbers))) {
                open = new Section(lines.line(), numbers, new ArrayList<>());
                sections.add(open);
            } else if (firstOnly) {
                break;
            }
        }
        return sections;
    }

    /** Returns the line's numbers, or none if it holds anything but whole numbers from 0. */
    private static int[] wholeNumbers(Lines lines) {
        IntStream.Builder numbers = IntStream.builder();
        while (lines.hasWord()) {
            double number = Decimals.parse(lines.word());
            if (number < 0 || number != (int) number) {
                return new int[0];
            }
            numbers.add((int) number);
        }
        return numbers.build().toArray();
    }
}
