package obbo.internal.problems.tsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Lines;
import obbo.internal.problems.util.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads TSPLIB's .tsp and .atsp files. */
final class TsplibReader {
    private static final String TYPE = "TYPE";
    private static final String DIMENSION = "DIMENSION";
    private static final String WEIGHT_TYPE = "EDGE_WEIGHT_TYPE";
    private static final String WEIGHT_FORMAT = "EDGE_WEIGHT_FORMAT";
    private static final String COORDINATES = "NODE_COORD_SECTION";
    private static final String WEIGHTS = "EDGE_WEIGHT_SECTION";
    private static final String DISPLAY = "DISPLAY_DATA_SECTION";
    private static final String EXPLICIT = "EXPLICIT";

    private final Input input;
    private final Lines lines;
    private final Map<String, Keyword> seen = new HashMap<>();
    private @Nullable Cities cities;
    private @Nullable Cities display;
    private @Nullable Matrix matrix;
    private boolean warnedOfUnknown;

    private TsplibReader(String text, Input input) {
        this.input = input;
        this.lines = new Lines(text, input);
    }

    static Parsed read(String text, Input input) {
        TsplibReader reader = new TsplibReader(text, input);
        reader.readLines();
        return reader.matrix == null ? reader.fromCoordinates() : reader.fromMatrix(reader.matrix);
    }

    private void readLines() {
        while (lines.next()) {
            Keyword keyword = Keyword.read(lines);
            switch (keyword.key()) {
                case "NAME", "COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE", "EDGE_DATA_FORMAT" -> {}
                case TYPE -> checkType(once(keyword));
                case DIMENSION, WEIGHT_TYPE, WEIGHT_FORMAT -> once(keyword);
                case COORDINATES -> cities = readCities(once(keyword));
                case DISPLAY -> display = readCities(once(keyword));
                case WEIGHTS -> matrix = readMatrix(once(keyword));
                case "FIXED_EDGES_SECTION", "FIXED_EDGES" -> skipFixedEdges();
                case "CAPACITY", "DEMAND_SECTION", "DEPOT_SECTION" ->
                    throw unsupported(keyword.key() + " belongs to a vehicle routing problem");
                case "TOUR_SECTION" -> throw isTour();
                case "EOF" -> {
                    if (lines.next()) {
                        input.warn(lines.line(), "what follows EOF is ignored");
                    }
                    return;
                }
                default -> unknown(keyword);
            }
        }
    }

    private Keyword once(Keyword keyword) {
        Keyword earlier = seen.put(keyword.key(), keyword);
        if (earlier != null
                && (keyword.key().endsWith("_SECTION") || !earlier.word().equals(keyword.word()))) {
            throw lines.error(keyword.key() + " is also on line " + earlier.line() + "; keep one of the two");
        }
        return keyword;
    }

    private void checkType(Keyword type) {
        String typeIs = "TYPE " + Input.quote(type.value()) + " is ";
        switch (type.word()) {
            case "TSP", "ATSP", "STSP" -> {}
            case "TOUR" -> throw isTour();
            case "CVRP" -> throw unsupported(typeIs + "a vehicle routing problem");
            case "SOP" -> throw unsupported(typeIs + "a sequential ordering problem");
            case "HCP" -> throw unsupported(typeIs + "a Hamiltonian cycle problem");
            default -> throw unsupported(typeIs + "another problem");
        }
    }

    private BadInputException unsupported(String what) {
        return lines.error(what + ", which obbo does not solve; it reads the types TSP and ATSP");
    }

    private BadInputException isTour() {
        return lines.error("this is a tour, not an instance; to measure it, run: obbo eval INSTANCE " + input.name());
    }

    private void unknown(Keyword keyword) {
        String key = keyword.key();
        if (key.endsWith("_SECTION")) {
            throw lines.error(Input.quote(key) + " is not supported; "
                    + Spelling.hint(key, List.of(COORDINATES, WEIGHTS, DISPLAY)));
        }
        if (!key.isEmpty()
                && Character.isDigit(key.charAt(0))
                && !keyword.value().chars().anyMatch(Character::isLetter)) {
            throw lines.error("numbers stand outside any section; put " + COORDINATES + " or " + WEIGHTS
                    + " above them, or set 'format: points' or 'format: matrix' for a plain table");
        }
        if (!warnedOfUnknown) {
            input.warn(lines.line(), Input.quote(key) + " is no TSPLIB keyword; such lines are ignored");
            warnedOfUnknown = true;
        }
    }

    private void skipFixedEdges() {
        input.warn(
                lines.line(),
                "FIXED_EDGES_SECTION is ignored: this is solved as a plain tour, which may lack those edges");
        while (lines.nextOfNumbers()) {
            lines.rest();
        }
    }

    private Cities readCities(Keyword section) {
        int promised = dimension(Limits.CITIES, "cities");
        Cities read = CoordinateSection.read(lines, input);
        int count = read.first().length;
        if (count < promised) {
            // A line that starts with a letter ends the section, so show it in case it is a mistyped city.
            String end = lines.next() ? ", before " + Input.quote(lines.rest()) : "";
            throw lines.error(section.key() + " is cut short: DIMENSION is " + promised + ", but it has " + count
                    + " cities" + end);
        }
        return read;
    }

    private Matrix readMatrix(Keyword section) {
        Keyword format = seen.get(WEIGHT_FORMAT);
        int size = dimension(Limits.MATRIX_CITIES, "cities in a matrix");
        if (format == null || size == 0) {
            throw lines.error(section.key() + " needs DIMENSION and " + WEIGHT_FORMAT + " above it");
        }
        return Matrix.of(size, choose(format, MatrixLayout.values()).read(lines, size), input);
    }

    /** Returns the stated number of cities, or 0 if none is stated. */
    private int dimension(int most, String things) {
        Keyword dimension = seen.get(DIMENSION);
        return dimension == null ? 0 : input.within(dimension.count(input), Limits.FEWEST_ITEMS, most, things);
    }

    private <T extends Enum<T>> T choose(Keyword keyword, T[] choices, String... others) {
        List<String> known = new ArrayList<>();
        for (T choice : choices) {
            if (choice.name().equals(keyword.word())) {
                return choice;
            }
            known.add(choice.name());
        }
        known.addAll(Arrays.asList(others));
        throw input.error(
                keyword.line(),
                keyword.key() + " " + Input.quote(keyword.value()) + " is not supported; the known ones are "
                        + String.join(", ", known));
    }

    private Parsed fromCoordinates() {
        Keyword type = seen.get(WEIGHT_TYPE);
        if (type != null && type.word().equals(EXPLICIT)) {
            throw input.error(type.line(), "EXPLICIT needs an " + WEIGHTS + "; the file may be cut short");
        }
        Metric metric = type == null ? Metric.EUC_2D : choose(type, Metric.values(), EXPLICIT);
        if (cities == null) {
            throw input.error("there is no " + COORDINATES + " or " + WEIGHTS + "; the file may be cut short");
        }
        checkCount(cities);
        if (type == null && input.option("distance").isEmpty()) {
            throw input.error(
                    "nothing says how to measure distances; add a line such as '" + WEIGHT_TYPE + " : EUC_2D'");
        }
        int dimensions = cities.third().length == 0 ? 2 : 3;
        if (type != null && dimensions != metric.dimensions) {
            throw input.error(
                    type.line(),
                    metric + " needs " + metric.dimensions + " coordinates, but cities have " + dimensions);
        }
        return cities.measuredBy(metric, input);
    }

    private void checkCount(Cities read) {
        int count = input.within(read.first().length, Limits.FEWEST_ITEMS, Limits.CITIES, "cities");
        Keyword dimension = seen.get(DIMENSION);
        if (dimension != null && dimension.count(input) != count) {
            throw input.error(
                    dimension.line(), "DIMENSION is " + dimension.word() + ", but " + count + " cities are listed");
        }
    }

    private Parsed fromMatrix(Matrix given) {
        Keyword weightType = seen.get(WEIGHT_TYPE);
        if (weightType != null && !weightType.word().equals(EXPLICIT)) {
            throw input.error(
                    weightType.line(),
                    "a file with an " + WEIGHTS + " needs the type EXPLICIT, not " + Input.quote(weightType.value()));
        }
        Keyword type = seen.get(TYPE);
        if (type != null && !type.word().equals("ATSP") && !given.symmetric()) {
            input.warn(
                    type.line(), "TYPE is " + type.word() + ", but the matrix is not symmetric; it is solved as ATSP");
        }
        Cities drawn = display == null ? cities : display;
        if (drawn == null) {
            return Tsp.parsed(given, null, List.of(), input);
        }
        checkCount(drawn);
        return Tsp.parsed(given, new Points(drawn.first(), drawn.second()), drawn.names(), input);
    }
}
