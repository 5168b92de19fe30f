package obbo.internal.search.localsearch.tour;

import obbo.internal.problems.util.Permutations;

/**
 * A move that takes k edges out of a tour and joins the paths anew. Edge i has the ends 2i and 2i + 1. Along the tour,
 * the ends lie on the stops 0 to 2k - 1, so that a path runs from each odd stop to the next one.
 */
final class Exchange {
    private static final int MOST_EDGES = 4;
    private static final int[] DOUBLE_BRIDGE = {0, 5, 6, 3, 4, 1, 2, 7};

    /** The node at each end, which the caller fills in. */
    final int[] ends = new int[2 * MOST_EDGES];

    private final Tour tour;
    private final int[] places = new int[MOST_EDGES];
    private final int[] stopOf = new int[2 * MOST_EDGES];
    private final int[] endAt = new int[2 * MOST_EDGES];
    private final int[] route = new int[2 * MOST_EDGES];

    Exchange(Tour tour) {
        this.tour = tour;
    }

    /** Tells whether a-b is among the edges that so many ends make up, two by two. */
    static boolean lists(int[] ends, int count, int a, int b) {
        for (int end = 0; end < count; end++) {
            if (ends[end] == a && ends[end ^ 1] == b) {
                return true;
            }
        }
        return false;
    }

    /** Plans to join each edge's second end to the next edge's first, and tells whether that gives one tour. */
    boolean planSequential(int edges) {
        if (!locate(edges)) {
            return false;
        }
        int last = 2 * edges - 1;
        int stop = 0;
        route[0] = 0;
        for (int at = 1; ; at += 2) {
            int end = endAt[stop];
            stop = stopOf[(end & 1) == 1 ? (end == last ? 0 : end + 1) : (end == 0 ? last : end - 1)];
            route[at] = stop;
            if (stop == last) {
                return at == last;
            }
            stop += (stop & 1) == 1 ? 1 : -1;
            route[at + 1] = stop;
        }
    }

    /** Plans to turn the paths A B C D into A D C B, and tells whether the four edges differ. */
    boolean planDoubleBridge() {
        System.arraycopy(DOUBLE_BRIDGE, 0, route, 0, DOUBLE_BRIDGE.length);
        return locate(4);
    }

    /** Makes the planned move, by flipping one path after another into its place. */
    void make(int edges) {
        for (int at = 1; at < 2 * edges - 1; at += 2) {
            int now = at;
            while (stopOf[endAt[now]] != route[at]) {
                now++;
            }
            if (now == at) {
                continue;
            }
            if ((now & 1) == 1) {
                flip(now, now + 1);
                now++;
            }
            flip(at, now);
        }
    }

    /** Returns the node at a stop: in the old tour's order once a move is planned, and in the new once it is made. */
    int nodeAt(int stop) {
        return ends[endAt[stop]];
    }

    private void flip(int from, int to) {
        tour.flip(nodeAt(from - 1), nodeAt(from), nodeAt(to), nodeAt(to + 1));
        Permutations.reverse(endAt, from, to);
    }

    private boolean locate(int edges) {
        for (int edge = 0; edge < edges; edge++) {
            int tail = tour.next(ends[2 * edge]) == ends[2 * edge + 1] ? 2 * edge : 2 * edge + 1;
            int place = tour.place(ends[tail]);
            int at = edge;
            for (; at > 0 && places[at - 1] >= place; at--) {
                if (places[at - 1] == place) {
                    return false;
                }
                places[at] = places[at - 1];
                endAt[2 * at] = endAt[2 * at - 2];
            }
            places[at] = place;
            endAt[2 * at] = tail;
        }
        for (int stop = 0; stop < 2 * edges; stop += 2) {
            int tail = endAt[stop];
            endAt[stop + 1] = tail ^ 1;
            stopOf[tail] = stop;
            stopOf[tail ^ 1] = stop + 1;
        }
        return true;
    }
}
