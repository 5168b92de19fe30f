package obbo.internal.search.localsearch.tour;

import java.util.Arrays;
import obbo.internal.problems.util.Permutations;

/** A symmetric tour as each city's two neighbours, and as an order. City c's neighbours are at 2c and 2c + 1. */
final class LinkedTour {
    final int[] links;
    final long[] linkLengths;
    final int[] order;
    final int[] positions;
    long length;

    LinkedTour(int[] order, long length, CandidateGraph graph) {
        this.order = order;
        this.length = length;
        int size = order.length;
        positions = new int[size];
        Permutations.invert(order, positions);
        links = new int[2 * size];
        for (int i = 0; i < size; i++) {
            links[2 * order[i]] = order[(i + size - 1) % size];
            links[2 * order[i] + 1] = order[(i + 1) % size];
        }
        linkLengths = new long[links.length];
        Arrays.setAll(linkLengths, link -> graph.distance(link / 2, links[link]));
    }

    static boolean joins(int[] links, int city, int other) {
        return links[2 * city] == other || links[2 * city + 1] == other;
    }

    /** Makes the order agree with links that have changed. It starts from city 0 toward its lower neighbour. */
    void followLinks() {
        int previous = Math.max(links[0], links[1]);
        int city = 0;
        for (int position = 0; position < order.length; position++) {
            order[position] = city;
            positions[city] = position;
            int next = links[2 * city] ^ links[2 * city + 1] ^ previous;
            previous = city;
            city = next;
        }
    }

    /** Returns the position after which an edge of this tour lies. */
    int placeOf(int city, int neighbor) {
        int low = Math.min(positions[city], positions[neighbor]);
        int high = Math.max(positions[city], positions[neighbor]);
        return high - low == 1 ? low : high;
    }
}
