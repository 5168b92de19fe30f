package obbo.internal.search.localsearch.tour;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import obbo.api.problem.Problem;
import obbo.internal.problems.tsp.Tsp;

/**
 * An instance as the moves see it: nodes, symmetric distances and a few neighbours for each node. A city is one node,
 * unless distances depend on the direction. Then city c is entered at node 2c and left at node 2c + 1, and the edge
 * between these two is fixed (Jonker and Volgenant).
 */
final class CandidateGraph {
    private record Lists(int[][] neighbors, long[][] lengths) {}

    /** The lists depend on the instance alone, so all its runs share them for as long as it is in use. */
    private static final Map<Tsp, Lists> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final Tsp tsp;
    private final boolean directed;
    private final int[][] neighbors;
    private final long[][] lengths;

    CandidateGraph(Tsp tsp) {
        this.tsp = tsp;
        directed = !tsp.symmetric();
        Lists lists = KNOWN.get(tsp);
        if (lists == null) {
            lists = measure(Neighbors.of(tsp));
            KNOWN.put(tsp, lists);
        }
        neighbors = lists.neighbors();
        lengths = lists.lengths();
    }

    /** Has the lists made, so that no run has to. */
    static void prepare(Problem<?> problem) {
        new CandidateGraph((Tsp) problem);
    }

    private Lists measure(int[][] lists) {
        long[][] measured = new long[lists.length][];
        for (int node = 0; node < lists.length; node++) {
            measured[node] = new long[lists[node].length];
            for (int i = 0; i < lists[node].length; i++) {
                measured[node][i] = distance(node, lists[node][i]);
            }
        }
        return new Lists(lists, measured);
    }

    int size() {
        return neighbors.length;
    }

    /** Returns the nodes that a move may join a node to, nearest first. */
    int[] neighbors(int node) {
        return neighbors[node];
    }

    /** Returns the distances to a node's neighbours. */
    long[] lengths(int node) {
        return lengths[node];
    }

    long distance(int a, int b) {
        if (!directed) {
            return tsp.distance(a, b);
        }
        return (a & 1) == 1 ? tsp.distance(a >> 1, b >> 1) : tsp.distance(b >> 1, a >> 1);
    }

    boolean fixed(int a, int b) {
        return directed && (a ^ b) == 1;
    }

    /** Tells whether an edge could join two nodes. */
    boolean joinable(int a, int b) {
        return !directed || ((a ^ b) & 1) == 1;
    }

    /** Fills in the nodes that an order of the cities passes. */
    void toNodes(int[] order, int[] nodes) {
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = directed ? 2 * order[i >> 1] + (i & 1) : order[i];
        }
    }

    /** Fills in a tour's cities from city 0, toward its lower neighbour if either way will do: one tour, one order. */
    void toOrder(Tour tour, int[] order) {
        boolean forward = tour.next(0) < tour.previous(0);
        int node = 0;
        for (int i = 0; i < order.length; i++) {
            order[i] = directed ? node >> 1 : node;
            node = tour.beside(directed ? node + 1 : node, forward);
        }
    }
}
