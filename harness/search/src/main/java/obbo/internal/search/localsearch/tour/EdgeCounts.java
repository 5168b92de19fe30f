package obbo.internal.search.localsearch.tour;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How many tours of a population have each edge, and the entropy of those shares, which measures its diversity. */
final class EdgeCounts {
    /** For the lower city of an edge: the higher city and the count, in turn. */
    private final int[][] rows;

    /** What an edge adds to the entropy, by its count. */
    private final double[] entropies;

    EdgeCounts(int cities, int population) {
        rows = new int[cities][0];
        entropies = IntStream.rangeClosed(0, population + 1)
                .mapToDouble(
                        count -> count == 0 ? 0 : -count * StrictMath.log((double) count / population) / population)
                .toArray();
    }

    void add(LinkedTour tour, int change) {
        for (int link = 0; link < tour.links.length; link++) {
            if (link / 2 < tour.links[link]) {
                add(link / 2, tour.links[link], change);
            }
        }
    }

    /** Counts one city's edges to higher cities by their new links in place of the old. */
    void replace(int city, int[] before, int[] after) {
        for (int link = 2 * city; link <= 2 * city + 1; link++) {
            if (city < before[link]) {
                add(city, before[link], -1);
            }
            if (city < after[link]) {
                add(city, after[link], 1);
            }
        }
    }

    /** Returns the entropy that {@link #replace} would lose. */
    double loss(int city, int[] before, int[] after) {
        double loss = 0;
        for (int link = 2 * city; link <= 2 * city + 1; link++) {
            if (city < before[link] && !LinkedTour.joins(after, city, before[link])) {
                loss += loss(city, before[link], -1);
            }
            if (city < after[link] && !LinkedTour.joins(before, city, after[link])) {
                loss += loss(city, after[link], 1);
            }
        }
        return loss;
    }

    private double loss(int low, int high, int change) {
        int at = find(low, high);
        int count = at < rows[low].length ? rows[low][at + 1] : 0;
        return entropies[count] - entropies[count + change];
    }

    private void add(int low, int high, int change) {
        int at = find(low, high);
        if (at == rows[low].length) {
            rows[low] = Arrays.copyOf(rows[low], at + 2);
            rows[low][at] = high;
        }
        rows[low][at + 1] += change;
    }

    private int find(int low, int high) {
        int[] row = rows[low];
        int at = 0;
        while (at < row.length && row[at] != high) {
            at += 2;
        }
        return at;
    }
}
