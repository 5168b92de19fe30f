package obbo.internal.search.localsearch.tour;

import java.util.SplittableRandom;
import obbo.api.random.Draws;

/** Double bridges on four edges near one another, which random walks over the neighbour lists pick. */
final class Kicks {
    private static final int LONGEST_WALK = 100;

    private final CandidateGraph graph;
    private final Tour tour;
    private final SplittableRandom random;
    private final Exchange exchange;

    Kicks(CandidateGraph graph, Tour tour, SplittableRandom random) {
        this.graph = graph;
        this.tour = tour;
        this.random = random;
        exchange = new Exchange(tour);
    }

    /** Kicks the tour, and returns how much longer it got. */
    long kick() {
        do {
            pickEdges();
        } while (!exchange.planDoubleBridge());
        long removed = length();
        exchange.make(4);
        return length() - removed;
    }

    private void pickEdges() {
        int node = Draws.below(random, graph.size());
        int walk = 1 + Draws.below(random, LONGEST_WALK);
        for (int edge = 0; edge < 4; edge++) {
            int other = tour.beside(node, Draws.below(random, 2) == 0);
            exchange.ends[2 * edge] = node;
            exchange.ends[2 * edge + 1] =
                    graph.fixed(node, other) ? tour.next(node) + tour.previous(node) - other : other;
            for (int step = 0; edge < 3 && step < walk; step++) {
                int[] neighbors = graph.neighbors(node);
                node = neighbors[Draws.below(random, neighbors.length)];
            }
        }
    }

    private long length() {
        long length = 0;
        for (int stop = 0; stop < 8; stop += 2) {
            length += graph.distance(exchange.nodeAt(stop), exchange.nodeAt(stop + 1));
        }
        return length;
    }
}
