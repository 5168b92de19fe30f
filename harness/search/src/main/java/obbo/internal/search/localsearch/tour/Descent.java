package obbo.internal.search.localsearch.tour;

import java.util.List;
import java.util.function.BiFunction;
import obbo.api.problem.Problem;
import obbo.api.search.Run;
import obbo.internal.problems.tsp.Tsp;
import obbo.internal.search.localsearch.LocalSearch;
import org.jspecify.annotations.Nullable;

/**
 * Makes moves that shorten a tour until no node is awake. A node falls asleep when no move is found at it, and wakes
 * when one of its edges changes: the don't-look bits of the literature.
 */
public final class Descent {
    public static final List<LocalSearch> SEARCHES = List.of(
            new LocalSearch("2-opt", 1, Descent::isSymmetricTsp, CandidateGraph::prepare, run -> twoOpt(run)::improve),
            new LocalSearch("or-opt", 1, Descent::isSymmetricTsp, CandidateGraph::prepare, run -> orOpt(run)::improve),
            new LocalSearch(
                    "lk", 1, Tsp.class::isInstance, CandidateGraph::prepare, run -> linKernighan(run)::improve));

    private static final int LK_EDGES = 3;
    private static final int LK_STEPS = 25;

    final CandidateGraph graph;
    final Tour tour;
    private final Run<?> run;
    private final Moves moves;
    private final int[] nodes;
    private final int[] queue;
    private final boolean[] awake;
    private int head;
    private int waiting;

    private Descent(Run<?> run, BiFunction<CandidateGraph, Tour, Moves> kind) {
        this.run = run;
        graph = new CandidateGraph((Tsp) run.problem());
        tour = Tour.of(graph.size());
        moves = kind.apply(graph, tour);
        nodes = new int[graph.size()];
        queue = new int[graph.size()];
        awake = new boolean[graph.size()];
    }

    private static boolean isSymmetricTsp(Problem<?> problem) {
        return problem instanceof Tsp tsp && tsp.symmetric();
    }

    public static Descent twoOpt(Run<?> run) {
        return new Descent(run, (graph, tour) -> new LinKernighan(run, graph, tour, 2, 1));
    }

    public static Descent orOpt(Run<?> run) {
        return new Descent(run, (graph, tour) -> {
            Moves twoOpt = new LinKernighan(run, graph, tour, 2, 1);
            Moves orOpt = new OrOpt(run, graph, tour);
            return node -> {
                long gain = twoOpt.improveAt(node);
                return gain > 0 ? gain : orOpt.improveAt(node);
            };
        });
    }

    static Descent linKernighan(Run<?> run) {
        return new Descent(run, (graph, tour) -> new LinKernighan(run, graph, tour, LK_EDGES, LK_STEPS));
    }

    /** Improves an order in place and returns its cost. Only the cities at edges that the origin lacks start awake. */
    public double improve(int[] order, double cost, int @Nullable [] origin) {
        if (origin == null) {
            start(order);
        } else {
            load(origin);
            graph.toNodes(order, nodes);
            int previous = nodes[nodes.length - 1];
            for (int node : nodes) {
                if (tour.next(previous) != node && tour.previous(previous) != node) {
                    wake(previous);
                    wake(node);
                }
                previous = node;
            }
            tour.load(nodes);
        }
        long gain = descend();
        graph.toOrder(tour, order);
        return cost - (double) gain;
    }

    /** Takes up an order with all nodes awake. */
    void start(int[] order) {
        load(order);
        for (int node : nodes) {
            wake(node);
        }
    }

    private void load(int[] order) {
        graph.toNodes(order, nodes);
        tour.load(nodes);
        tour.commit();
    }

    /** Wakes the nodes of all flips since a mark. */
    void wakeSince(int mark) {
        for (int entry = mark; entry < tour.mark(); entry++) {
            wake(tour.touched(entry));
        }
    }

    /** Returns by how much the tour got shorter before all nodes slept or the run ended. */
    long descend() {
        long total = 0;
        while (waiting > 0 && run.running()) {
            int node = queue[head];
            head = head + 1 == queue.length ? 0 : head + 1;
            waiting--;
            awake[node] = false;
            int mark = tour.mark();
            total += moves.improveAt(node);
            wakeSince(mark);
        }
        return total;
    }

    private void wake(int node) {
        if (!awake[node]) {
            awake[node] = true;
            int tail = head + waiting++;
            queue[tail < queue.length ? tail : tail - queue.length] = node;
        }
    }
}
