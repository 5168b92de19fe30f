package obbo.internal.search.localsearch.tour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import obbo.api.random.Draws;

/**
 * Splits the edges in which two tours differ into AB-cycles, at random. Such a cycle takes an edge of A and one of B in turn, so
 * exchanging its edges leaves every city with two. A cycle is a list of cities whose first two are joined in A.
 */
final class AbCycles {
    private static final int NONE = -1;

    private final SplittableRandom random;

    /** For A and for B: the links that the other tour lacks and no cycle has used. */
    private final int[][] unused;

    private final int[] starts;
    private final int[] path;

    /** By twice the city plus the parity of a place on the path: that place. */
    private final int[] placeOnPath;

    AbCycles(int size, SplittableRandom random) {
        this.random = random;
        unused = new int[2][2 * size];
        starts = new int[size];
        path = new int[2 * size + 1];
        placeOnPath = new int[2 * size];
        Arrays.fill(placeOnPath, NONE);
    }

    List<int[]> of(LinkedTour a, LinkedTour b, int most) {
        int open = findDifferences(a.links, b.links);
        List<int[]> cycles = new ArrayList<>();
        while (open > 0 && cycles.size() < most) {
            int pick = Draws.below(random, open);
            int start = starts[pick];
            if (unused[0][2 * start] == NONE && unused[0][2 * start + 1] == NONE) {
                starts[pick] = starts[--open];
            } else {
                walk(start, cycles);
            }
        }
        for (int i = 1; i < cycles.size(); i++) {
            Collections.swap(cycles, i, Draws.below(random, i + 1));
        }
        return cycles;
    }

    private int findDifferences(int[] a, int[] b) {
        int count = 0;
        for (int city = 0; city < starts.length; city++) {
            int at = 2 * city;
            if (a[at] + a[at + 1] != b[at] + b[at + 1] || !LinkedTour.joins(b, city, a[at])) {
                starts[count++] = city;
                for (int link = at; link <= at + 1; link++) {
                    unused[0][link] = LinkedTour.joins(b, city, a[link]) ? NONE : a[link];
                    unused[1][link] = LinkedTour.joins(a, city, b[link]) ? NONE : b[link];
                }
            }
        }
        return count;
    }

    /** Walks until it is back at the start, and cuts off a cycle each time that it meets its own path after an even number of steps. */
    private void walk(int start, List<int[]> cycles) {
        int end = 0;
        path[0] = start;
        placeOnPath[2 * start] = 0;
        do {
            int city = take(unused[end & 1], path[end]);
            end++;
            path[end] = city;
            int earlier = placeOnPath[2 * city + (end & 1)];
            if (earlier == NONE) {
                placeOnPath[2 * city + (end & 1)] = end;
            } else {
                cycles.add(Arrays.copyOfRange(path, earlier + (earlier & 1), end + (earlier & 1)));
                for (int place = earlier + 1; place < end; place++) {
                    placeOnPath[2 * path[place] + (place & 1)] = NONE;
                }
                end = earlier;
            }
        } while (end > 0);
        placeOnPath[2 * start] = NONE;
    }

    /** Uses up one of a city's links, and returns where it leads. */
    private int take(int[] links, int city) {
        int link = 2 * city + (links[2 * city] == NONE ? 1 : links[2 * city + 1] == NONE ? 0 : Draws.below(random, 2));
        int next = links[link];
        links[link] = NONE;
        links[2 * next + (links[2 * next] == city ? 0 : 1)] = NONE;
        return next;
    }
}
