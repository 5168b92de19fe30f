package obbo.internal.search.localsearch.tour;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/** Keeps the few nearest of the cities that it is shown, nearest first. Of equals, the first shown stays ahead. */
final class Nearest {
    private final int[] cities;
    private final double[] distances;
    private int size;

    Nearest(int most) {
        cities = new int[most];
        distances = new double[most];
    }

    /** Returns the distance from which a city is of no interest. */
    double reach() {
        return size < cities.length ? Double.POSITIVE_INFINITY : distances[size - 1];
    }

    void offer(int city, double distance) {
        if (distance >= reach() || ArrayUtils.lastIndexOf(cities, city, size - 1) >= 0) {
            return;
        }
        size = Math.min(size + 1, cities.length);
        int at = size - 1;
        for (; at > 0 && distances[at - 1] > distance; at--) {
            cities[at] = cities[at - 1];
            distances[at] = distances[at - 1];
        }
        cities[at] = city;
        distances[at] = distance;
    }

    int[] cities() {
        return Arrays.copyOf(cities, size);
    }
}
