package obbo.internal.search.localsearch.tour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import obbo.internal.problems.util.Permutations;

/** Builds paths from the shortest edges of the neighbour lists, then goes from each path to the nearest other one. */
final class GreedyTour {
    private record Edge(int a, int b, long length) {}

    private final CandidateGraph graph;

    /** Node v's two links are at 2v and 2v + 1, filled in that order; -1 is none. */
    private final int[] links;

    /** For a node at the end of a path, the other end. */
    private final int[] farEnd;

    private GreedyTour(CandidateGraph graph) {
        this.graph = graph;
        links = new int[2 * graph.size()];
        Arrays.fill(links, -1);
        farEnd = Permutations.identity(graph.size());
    }

    /** Returns the nodes in the order of the tour. */
    static int[] of(CandidateGraph graph) {
        GreedyTour greedy = new GreedyTour(graph);
        greedy.buildPaths();
        return greedy.joinPaths();
    }

    private void buildPaths() {
        List<Edge> edges = new ArrayList<>();
        for (int node = 0; node < graph.size(); node++) {
            if (graph.fixed(node, node + 1)) {
                link(node, node + 1);
            }
            for (int i = 0; i < graph.neighbors(node).length; i++) {
                edges.add(new Edge(node, graph.neighbors(node)[i], graph.lengths(node)[i]));
            }
        }
        edges.sort(Comparator.comparingLong(Edge::length));
        for (Edge edge : edges) {
            if (loose(edge.a) && loose(edge.b) && farEnd[edge.a] != edge.b) {
                link(edge.a, edge.b);
            }
        }
    }

    private boolean loose(int node) {
        return links[2 * node + 1] < 0;
    }

    private void link(int a, int b) {
        links[links[2 * a] < 0 ? 2 * a : 2 * a + 1] = b;
        links[links[2 * b] < 0 ? 2 * b : 2 * b + 1] = a;
        int one = farEnd[a];
        int other = farEnd[b];
        farEnd[one] = other;
        farEnd[other] = one;
    }

    private int[] joinPaths() {
        int[] paths = IntStream.range(0, graph.size())
                .filter(node -> loose(node) && node <= farEnd[node])
                .toArray();
        int[] nodes = new int[graph.size()];
        int filled = follow(paths[paths.length - 1], nodes, 0);
        for (int left = paths.length - 1; left > 0; left--) {
            int from = nodes[filled - 1];
            int nearest = 0;
            int entrance = 0;
            long shortest = Long.MAX_VALUE;
            for (int i = 0; i < 2 * left && shortest > 0; i++) {
                int end = (i & 1) == 0 ? paths[i >> 1] : farEnd[paths[i >> 1]];
                long distance = graph.joinable(from, end) ? graph.distance(from, end) : Long.MAX_VALUE;
                if (distance < shortest) {
                    shortest = distance;
                    nearest = i >> 1;
                    entrance = end;
                }
            }
            paths[nearest] = paths[left - 1];
            filled = follow(entrance, nodes, filled);
        }
        return nodes;
    }

    private int follow(int end, int[] nodes, int filled) {
        for (int node = end, previous = -1; node >= 0; ) {
            nodes[filled++] = node;
            int next = links[2 * node] == previous ? links[2 * node + 1] : links[2 * node];
            previous = node;
            node = next;
        }
        return filled;
    }
}
