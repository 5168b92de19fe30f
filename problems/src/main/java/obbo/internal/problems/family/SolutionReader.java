package obbo.internal.problems.family;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import obbo.api.problem.BadInputException;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Lines;
import obbo.internal.problems.text.TextFiles;
import obbo.internal.problems.util.Numbers;

/** Reads one solution file, and refuses it unless it is a whole, valid solution of the instance. */
public final class SolutionReader {
    private static final int AMBIGUOUS = -1;

    private final String instance;
    private final List<String> names;
    private final String text;
    private final Input input;
    private final int size;
    private final Map<String, Integer> itemByName = new HashMap<>();

    /** A number, with the comment that follows it. */
    public record Numeral(double number, int line, String comment) {}

    /** Takes the instance's name and size, and the user's names for its items, if it has any. */
    public SolutionReader(Path file, String instance, int size, List<String> names) {
        this.instance = instance;
        this.size = size;
        this.names = names;
        text = TextFiles.read(file);
        input = new Input(file, Map.of());
        for (int item = 0; item < names.size(); item++) {
            itemByName.merge(names.get(item), item, (first, second) -> AMBIGUOUS);
        }
    }

    /** Reads a TSPLIB tour, one of Concorde's, or a plain list of numbers or of the user's names. */
    public int[] order(String item) {
        List<Numeral> values =
                new ArrayList<>(byName().or(this::ofConcorde).orElseGet(() -> numbers(afterHeader(), true)));
        while (!values.isEmpty() && values.getLast().number() == -1) {
            values.removeLast();
        }
        if (values.size() == size + 1
                && values.getFirst().number() == values.getLast().number()) {
            values.removeLast();
        }
        int[] order = new int[size];
        int[] lineOf = new int[size];
        int count = 0;
        for (Numeral value : values) {
            double number = value.number();
            if (number == -1) {
                throw error(value, "more follows the -1 that ends the tour; a file holds one solution");
            }
            if (!Decimals.isWhole(number) || number < 1 || number > size) {
                throw error(
                        value,
                        "there is no " + item + " " + Numbers.exact(number) + "; they are numbered 1 to " + size);
            }
            int index = (int) number - 1;
            if (lineOf[index] > 0) {
                throw error(
                        value,
                        describe(item, index) + " comes twice, first on line " + lineOf[index]
                                + "; each must come once");
            }
            checkName(value, item, index);
            lineOf[index] = value.line();
            order[count++] = index;
        }
        for (int index = 0; index < size; index++) {
            if (lineOf[index] == 0) {
                throw input.error(describe(item, index) + " is missing; the file lists " + count + " of " + size);
            }
        }
        return order;
    }

    public BadInputException error(Numeral at, String message) {
        return input.error(at.line(), message);
    }

    public double[] point(VectorProblem problem) {
        List<Numeral> values = oneEach("dimensions", "coordinate");
        double[] point = new double[size];
        for (int i = 0; i < size; i++) {
            point[i] = values.get(i).number();
            if (point[i] < problem.lower(i) || point[i] > problem.upper(i)) {
                throw error(
                        values.get(i),
                        "coordinate " + (i + 1) + " is " + Numbers.exact(point[i]) + ", outside its range of "
                                + Numbers.exact(problem.lower(i)) + " to " + Numbers.exact(problem.upper(i)));
            }
        }
        return point;
    }

    /** Reads one number for each item. */
    public List<Numeral> oneEach(String items, String what) {
        List<Numeral> values = numbers(new Lines(text, input), false);
        if (values.size() != size) {
            String count = values.size() < size ? "only " + values.size() : "more than " + size;
            throw input.error("it holds " + count + " values, but " + instance + " has " + size + " " + items
                    + "; write one " + what + " a line");
        }
        return values;
    }

    /** Returns the cursor after TOUR_SECTION, or at the start if the file has no such line. */
    private Lines afterHeader() {
        Lines lines = new Lines(text, input);
        while (lines.next()) {
            String line = lines.rest().toUpperCase(Locale.ROOT);
            if (line.startsWith("TOUR_SECTION")) {
                return lines;
            }
            if (line.startsWith("NODE_COORD_SECTION") || line.startsWith("EDGE_WEIGHT_SECTION")) {
                throw lines.error("this is an instance, not a solution; name the instance first and the tour second");
            }
            String stated = line.startsWith("DIMENSION") ? line.replaceAll("[^0-9.]", "") : "";
            if (!stated.isEmpty() && Decimals.parse(stated) != size) {
                throw lines.error(
                        "the tour's DIMENSION is " + Input.quote(stated) + ", but " + instance + " has " + size);
            }
        }
        return new Lines(text, input);
    }

    private List<Numeral> numbers(Lines lines, boolean commasSeparate) {
        List<Numeral> values = new ArrayList<>();
        // One value more than any solution has is enough to refuse the file.
        while (values.size() <= size + 3 && lines.next()) {
            int before = values.size();
            while (values.size() <= size + 3 && lines.hasWord()) {
                String word = lines.word();
                if (word.equalsIgnoreCase("EOF")) {
                    return values;
                }
                for (String part : word.split(commasSeparate ? "[,;]" : ";")) {
                    double number = Decimals.parse(part);
                    if (Double.isNaN(number)) {
                        throw lines.error("expected a number, but found " + Input.quote(word)
                                + (part.contains(",") ? "; write one value a line, with a decimal point" : ""));
                    }
                    values.add(new Numeral(number, lines.line(), ""));
                }
            }
            String comment = lines.rest();
            if (values.size() == before + 1 && comment.startsWith("#")) {
                values.set(
                        before,
                        new Numeral(
                                values.getLast().number(),
                                lines.line(),
                                comment.substring(1).strip()));
            }
        }
        return values;
    }

    /**
     * Reads what Concorde writes, if the file starts with the size and has a city 0, which no list from 1 has. The cities
     * follow, or after "SIZE SIZE" from its linkern, the tour's edges with their lengths.
     */
    private Optional<List<Numeral>> ofConcorde() {
        Lines lines = new Lines(text, input);
        lines.next();
        String[] counts = lines.rest().split("\\s+", -1);
        if (counts.length > 2 || !Arrays.stream(counts).allMatch(count -> count.equals(Integer.toString(size)))) {
            return Optional.empty();
        }
        List<Numeral> cities = new ArrayList<>();
        while (cities.size() <= size && lines.next()) {
            do {
                cities.add(new Numeral(Decimals.parse(lines.word()) + 1, lines.line(), ""));
            } while (counts.length == 1 && cities.size() <= size && lines.hasWord());
        }
        boolean fromZero = cities.stream().anyMatch(city -> city.number() == 1)
                && cities.stream().allMatch(city -> city.number() > 0);
        return fromZero ? Optional.of(cities) : Optional.empty();
    }

    /** Reads one name a line, if that is what the file holds. */
    private Optional<List<Numeral>> byName() {
        List<Numeral> values = new ArrayList<>();
        Lines lines = new Lines(text, input);
        boolean words = false;
        while (values.size() <= size + 1 && lines.next()) {
            String name = lines.rest();
            int item = itemByName.getOrDefault(name, AMBIGUOUS);
            if (item == AMBIGUOUS) {
                if (words) {
                    throw lines.error(Input.quote(name) + " is not the name of exactly one item of the instance");
                }
                return Optional.empty();
            }
            words |= Double.isNaN(Decimals.parse(name));
            values.add(new Numeral(item + 1, lines.line(), ""));
        }
        return Optional.of(values);
    }

    /** Catches a solution that was written before the rows of the instance were sorted. */
    public void checkName(Numeral value, String item, int index) {
        int named = itemByName.getOrDefault(value.comment(), AMBIGUOUS);
        if (named != AMBIGUOUS && named != index && !value.comment().isEmpty()) {
            throw error(
                    value,
                    "this line is marked " + Input.quote(value.comment()) + ", but stands for " + describe(item, index)
                            + "; the instance may have changed since the solution was written");
        }
    }

    public String describe(String item, int index) {
        return item + " " + (index + 1) + (names.isEmpty() ? "" : " (" + Input.quote(names.get(index)) + ")");
    }
}
