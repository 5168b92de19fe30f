package obbo.internal.problems.tsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Lines;
import obbo.internal.problems.util.Permutations;

/** Reads TSPLIB's lines of a city's number and its two or three coordinates. */
final class CoordinateSection {
    private CoordinateSection() {}

    static Cities read(Lines lines, Input input) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        IntStream.Builder places = IntStream.builder();
        int width = 0;
        int count = 0;
        while (lines.nextOfNumbers()) {
            places.add(lines.line());
            numbers.add((double) lines.whole("a city's number"));
            numbers.add(lines.number("a coordinate")).add(lines.number("a second coordinate"));
            if (count == 0) {
                width = lines.hasWord() ? 4 : 3;
            }
            if (width == 4) {
                numbers.add(lines.number("a third coordinate"));
            }
            lines.endOfLine("the city's coordinates");
            input.within(++count, 0, Limits.CITIES, "cities");
        }
        double[] rows = numbers.build().toArray();
        int[] index = new int[count];
        List<String> names = number(rows, width, index, places.build().toArray(), input);
        double[][] axes = {new double[count], new double[count], new double[width == 4 ? count : 0]};
        for (int row = 0; row < count; row++) {
            for (int axis = 0; axis < width - 1; axis++) {
                axes[axis][index[row]] = rows[row * width + 1 + axis];
            }
        }
        return new Cities(axes[0], axes[1], axes[2], names);
    }

    /** Gives each row its city. Numbers 1 to n say which; any others are kept as names, in the file's order. */
    private static List<String> number(double[] rows, int width, int[] index, int[] places, Input input) {
        Arrays.setAll(index, row -> (int) rows[row * width] - 1);
        if (Permutations.isPermutation(index, index.length)) {
            return List.of();
        }
        Arrays.setAll(index, i -> i);
        List<String> names = new ArrayList<>();
        Map<String, Integer> firstPlace = new HashMap<>();
        for (int i = 0; i < index.length; i++) {
            String name = Long.toString((long) rows[i * width]);
            Integer earlier = firstPlace.put(name, places[i]);
            if (earlier != null) {
                throw input.error(
                        places[i], "city " + name + " is also on line " + earlier + "; number each city once");
            }
            names.add(name);
        }
        input.warn("the cities are not numbered 1 to " + index.length + ", so tours number them in the file's order");
        return List.copyOf(names);
    }
}
