package obbo.internal.search.localsearch.tour;

import java.util.Arrays;
import java.util.List;

/**
 * Makes a child of a tour: it exchanges the edges of some AB-cycles, and joins the subtours that this leaves, each time the
 * smallest to a near one by the cheapest exchange of two edges. The time follows what changes, and not the number of cities.
 */
final class EdgeAssembly {
    private static final int NEIGHBORS_TRIED = Neighbors.NEAREST;

    /** The child's links. They are the parent's, except at the touched cities. */
    final int[] links;

    final int[] touched;
    int touchedCount;

    /** How many moves the last child took, itself included. */
    long weighed;

    private final CandidateGraph graph;
    private final long[] lengths;
    private final boolean[] isTouched;
    private final boolean[] inSmallest;
    private final int[] members;

    // The parent's order is cut after these positions. The pieces are joined into subtours as a union-find forest.
    private final int[] cuts;
    private final int[] roots;
    private final int[] sizes;
    private int pieces;

    private LinkedTour parent;
    /** Each edge is counted at both of its ends. */
    private long twiceTheGain;

    // The best exchange found: the edges a-b and c-d give way to a-c and b-d.
    private final int[] exchange = new int[4];
    private long exchangeGain;

    EdgeAssembly(CandidateGraph graph, LinkedTour first) {
        this.graph = graph;
        parent = first;
        int size = graph.size();
        links = first.links.clone();
        lengths = first.linkLengths.clone();
        touched = new int[size];
        isTouched = new boolean[size];
        inSmallest = new boolean[size];
        members = new int[size];
        cuts = new int[size + 1];
        roots = new int[size];
        sizes = new int[size];
    }

    void load(LinkedTour tour) {
        undo();
        parent = tour;
        System.arraycopy(tour.links, 0, links, 0, links.length);
        System.arraycopy(tour.linkLengths, 0, lengths, 0, links.length);
    }

    /** Makes a child in place of the last, and returns how much shorter than its parent it is. */
    long make(List<int[]> cycles) {
        undo();
        twiceTheGain = 0;
        weighed = 1;
        pieces = 0;
        int size = graph.size();
        boolean endIsCut = false;
        for (int[] cycle : cycles) {
            for (int i = 0; i < cycle.length; i += 2) {
                int before = cycle[(i == 0 ? cycle.length : i) - 1];
                int after = cycle[i + 2 == cycle.length ? 0 : i + 2];
                relink(cycle[i], cycle[i + 1], before);
                relink(cycle[i + 1], cycle[i], after);

                int place = parent.placeOf(cycle[i], cycle[i + 1]);
                endIsCut |= place == size - 1;
                cuts[pieces++] = place;
            }
        }
        if (!endIsCut) {
            cuts[pieces++] = size - 1;
        }
        for (int subtours = findSubtours(cycles, endIsCut); subtours > 1; subtours--) {
            joinSmallest();
        }
        return twiceTheGain / 2;
    }

    private void undo() {
        for (int i = 0; i < touchedCount; i++) {
            int city = touched[i];
            for (int link = 2 * city; link <= 2 * city + 1; link++) {
                links[link] = parent.links[link];
                lengths[link] = parent.linkLengths[link];
            }
            isTouched[city] = false;
        }
        touchedCount = 0;
    }

    private void relink(int city, int from, int to) {
        int link = 2 * city + (links[2 * city] == from ? 0 : 1);
        long length = graph.distance(city, to);
        twiceTheGain += lengths[link] - length;
        links[link] = to;
        lengths[link] = length;
        if (!isTouched[city]) {
            isTouched[city] = true;
            touched[touchedCount++] = city;
        }
    }

    private int findSubtours(List<int[]> cycles, boolean endIsCut) {
        Arrays.sort(cuts, 0, pieces);
        for (int piece = 0; piece < pieces; piece++) {
            roots[piece] = piece;
            sizes[piece] = cuts[piece] + 1 - firstPosition(piece);
        }
        int subtours = pieces - (endIsCut ? 0 : unite(0, pieces - 1));
        for (int[] cycle : cycles) {
            for (int i = 1; i < cycle.length; i += 2) {
                subtours -= unite(pieceOf(cycle[i]), pieceOf(cycle[i + 1 == cycle.length ? 0 : i + 1]));
            }
        }
        return subtours;
    }

    private int firstPosition(int piece) {
        return piece == 0 ? 0 : cuts[piece - 1] + 1;
    }

    private int pieceOf(int city) {
        int found = Arrays.binarySearch(cuts, 0, pieces, parent.positions[city]);
        return found < 0 ? -found - 1 : found;
    }

    private int rootOf(int piece) {
        int at = piece;
        while (roots[at] != at) {
            roots[at] = roots[roots[at]];
            at = roots[at];
        }
        return at;
    }

    /** Returns 1 if the pieces were in different subtours, and otherwise 0. */
    private int unite(int one, int other) {
        int first = rootOf(one);
        int second = rootOf(other);
        if (first == second) {
            return 0;
        }
        roots[first] = second;
        sizes[second] += sizes[first];
        return 1;
    }

    private void joinSmallest() {
        int smallest = -1;
        for (int piece = 0; piece < pieces; piece++) {
            if (roots[piece] == piece && (smallest < 0 || sizes[piece] < sizes[smallest])) {
                smallest = piece;
            }
        }
        int count = 0;
        for (int piece = 0; piece < pieces; piece++) {
            if (rootOf(piece) == smallest) {
                int length = cuts[piece] + 1 - firstPosition(piece);
                System.arraycopy(parent.order, firstPosition(piece), members, count, length);
                count += length;
            }
        }
        for (int i = 0; i < count; i++) {
            inSmallest[members[i]] = true;
        }
        findExchange(count);
        for (int i = 0; i < count; i++) {
            inSmallest[members[i]] = false;
        }
        relink(exchange[0], exchange[1], exchange[2]);
        relink(exchange[1], exchange[0], exchange[3]);
        relink(exchange[2], exchange[3], exchange[0]);
        relink(exchange[3], exchange[2], exchange[1]);

        unite(smallest, pieceOf(exchange[2]));
    }

    private void findExchange(int count) {
        exchangeGain = Long.MIN_VALUE;
        // Farther neighbours are tried only where the near ones all lie in the subtour, as in a cluster.
        for (int first = 0; first < Neighbors.MOST && exchangeGain == Long.MIN_VALUE; first += NEIGHBORS_TRIED) {
            for (int i = 0; i < count; i++) {
                int[] neighbors = graph.neighbors(members[i]);
                for (int k = first; k < Math.min(neighbors.length, first + NEIGHBORS_TRIED); k++) {
                    if (!inSmallest[neighbors[k]]) {
                        weigh(members[i], neighbors[k], graph.lengths(members[i])[k]);
                    }
                }
            }
        }
        if (exchangeGain == Long.MIN_VALUE) {
            for (int city = 0; city < graph.size(); city++) {
                if (!inSmallest[city]) {
                    weigh(members[0], city, graph.distance(members[0], city));
                }
            }
        }
    }

    /** An exchange is sought from the shorter of its new edges, so the other is taken to be no shorter than a-c. */
    private void weigh(int a, int c, long between) {
        weighed++;
        if (Math.max(lengths[2 * a], lengths[2 * a + 1]) + Math.max(lengths[2 * c], lengths[2 * c + 1]) - 2 * between
                <= exchangeGain) {
            return;
        }
        for (int ofA = 2 * a; ofA <= 2 * a + 1; ofA++) {
            for (int ofC = 2 * c; ofC <= 2 * c + 1; ofC++) {
                long open = lengths[ofA] + lengths[ofC] - between;
                if (open - between > exchangeGain) {
                    consider(a, links[ofA], c, links[ofC], open);
                }
            }
        }
    }

    private void consider(int a, int b, int c, int d, long open) {
        long closed = open - graph.distance(b, d);
        if (closed > exchangeGain) {
            exchangeGain = closed;
            exchange[0] = a;
            exchange[1] = b;
            exchange[2] = c;
            exchange[3] = d;
        }
    }
}
