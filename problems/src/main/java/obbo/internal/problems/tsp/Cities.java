package obbo.internal.problems.tsp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;

/** Coordinates as a file lists them, before a distance is chosen. On the globe, the latitude comes first. */
record Cities(double[] first, double[] second, double[] third, List<String> names) {
    /** Rounding is harmful if evenly spread cities would lie closer together than this. */
    private static final double CRAMPED = 1;

    /** Measures by one of TSPLIB's functions, unless the option {@code distance} says otherwise. */
    Parsed measuredBy(Metric metric, Input input) {
        return switch (input.option("distance").orElse("")) {
            case "euclidean", "rounded" -> rounded(input);
            case "real" -> real(input);
            case "great-circle" ->
                metric == Metric.GEO
                        ? new Cities(degrees(first), degrees(second), third, names).onGlobe(input)
                        : onGlobe(input);
            default -> whole(new Coordinates(metric, first, second, third, 0), input);
        };
    }

    Parsed rounded(Input input) {
        return whole(Coordinates.rounded(first, second, third), input);
    }

    Parsed real(Input input) {
        return Tsp.parsed(Coordinates.real(first, second, third), new Points(first, second), names, input);
    }

    Parsed onGlobe(Input input) {
        if (third.length > 0) {
            throw input.error(
                    "'distance: great-circle' needs a latitude and a longitude, but cities have 3 coordinates");
        }
        for (int i = 0; i < first.length; i++) {
            if (!onGlobe(first[i], second[i])) {
                throw input.error("city " + (i + 1) + " " + offGlobe(first[i], second[i]));
            }
        }
        Points points = new Points(second, first);
        return Tsp.parsed(GreatCircle.of(points), points, names, input);
    }

    /** Returns the names, or none if they only number the cities from 1. */
    static List<String> unlessNumbers(List<String> names) {
        boolean numbers = IntStream.range(0, names.size()).allMatch(i -> Decimals.parse(names.get(i)) == i + 1);
        return numbers ? List.of() : List.copyOf(names);
    }

    static boolean onGlobe(double latitude, double longitude) {
        return Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360;
    }

    static String offGlobe(double latitude, double longitude) {
        return "has latitude " + Numbers.exact(latitude) + " and longitude " + Numbers.exact(longitude)
                + ", which is not on the globe; give degrees, and check that the two are not swapped";
    }

    private Parsed whole(Coordinates distances, Input input) {
        Points points = new Points(first, second);
        if (distances.metric() == Metric.GEO) {
            points = new Points(degrees(second), degrees(first));
        } else if (distances.metric() == Metric.GEOM) {
            points = new Points(second, first);
        } else if (cramped(distances)) {
            input.warn(distances.metric() + " rounds distances to whole numbers, which erases most of these;"
                    + " to keep them, set " + Input.setting("distance", "real"));
        }
        return Tsp.parsed(distances, points, names, input);
    }

    private static boolean cramped(Coordinates distances) {
        double diagonal = distances.bound() - 1;
        return diagonal > 0 && diagonal / Math.sqrt(2.0 * distances.size()) < CRAMPED;
    }

    private static double[] degrees(double[] degreesAndMinutes) {
        return Arrays.stream(degreesAndMinutes).map(Metric::degrees).toArray();
    }
}
