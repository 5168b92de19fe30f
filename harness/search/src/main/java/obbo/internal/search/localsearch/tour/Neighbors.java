package obbo.internal.search.localsearch.tour;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import obbo.internal.problems.tsp.Points;
import obbo.internal.problems.tsp.Tsp;

/**
 * Chooses each node's neighbours: its nearest cities, and the nearest in every direction. Without the second kind, no
 * list would lead out of a cluster.
 */
final class Neighbors {
    static final int NEAREST = 5;
    private static final int PER_DIRECTION = 3;
    static final int MOST = NEAREST + 4 * PER_DIRECTION;

    /** Above this many cities, measuring all pairs takes seconds. Cities on a globe or in space then start from their
     * neighbours in a projection onto the plane. */
    private static final int MOST_PAIRED = 1100;

    private static final int MOST_ROUNDS = 12;

    private Neighbors() {}

    /** Returns the lists by the nodes of {@link CandidateGraph}, each with the nearest first. */
    static int[][] of(Tsp tsp) {
        if (!tsp.symmetric()) {
            return lists(2 * tsp.size(), node -> directed(tsp, node));
        }
        Points points = tsp.points().orElse(null);
        if (points != null && (tsp.planar() || tsp.size() > MOST_PAIRED)) {
            KdTree tree = new KdTree(points);
            int[][] drawn = lists(tsp.size(), city -> byQuadrant(tsp, tree, city));
            return tsp.planar() ? drawn : corrected(tsp, drawn);
        }
        return lists(tsp.size(), city -> byShadow(tsp, city));
    }

    private static int[][] lists(int nodes, IntFunction<int[]> list) {
        return IntStream.range(0, nodes).mapToObj(list).toArray(int[][]::new);
    }

    private static int[] byQuadrant(Tsp tsp, KdTree tree, int city) {
        Nearest chosen = new Nearest(MOST);
        for (int quadrant = KdTree.ANYWHERE; quadrant >= 0; quadrant--) {
            for (int other : tree.find(city, quadrant, quadrant == KdTree.ANYWHERE ? NEAREST : PER_DIRECTION)) {
                chosen.offer(other, (double) tsp.distance(city, other));
            }
        }
        return chosen.cities();
    }

    /** Adds the near cities that the projection missed, by looking among neighbours' neighbours until none is nearer. */
    private static int[][] corrected(Tsp tsp, int[][] drawn) {
        int[][] near = drawn.clone();
        int[] measuredFor = new int[near.length];
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            changed = false;
            Arrays.fill(measuredFor, -1);
            for (int city = 0; city < near.length; city++) {
                Nearest nearest = new Nearest(2 * NEAREST);
                measuredFor[city] = city;
                for (int i = -1; i < near[city].length; i++) {
                    for (int other : near[i < 0 ? city : near[city][i]]) {
                        if (measuredFor[other] != city) {
                            measuredFor[other] = city;
                            nearest.offer(other, (double) tsp.distance(city, other));
                        }
                    }
                }
                int[] found = nearest.cities();
                changed |= !Arrays.equals(found, near[city]);
                near[city] = found;
            }
        }
        return lists(near.length, city -> {
            Nearest chosen = new Nearest(MOST);
            IntStream.concat(Arrays.stream(near[city]).limit(NEAREST), Arrays.stream(drawn[city]))
                    .forEach(other -> chosen.offer(other, (double) tsp.distance(city, other)));
            return chosen.cities();
        });
    }

    /**
     * Finds directions from distances alone. A chosen neighbour shades the cities that are nearer to it than to this
     * one, and the next to be chosen is the nearest with little shade.
     */
    private static int[] byShadow(Tsp tsp, int city) {
        int size = tsp.size();
        long[] distances = new long[size];
        Arrays.setAll(distances, other -> tsp.distance(city, other));
        Nearest chosen = new Nearest(MOST);
        int[] open = IntStream.range(city + 1, city + size).map(i -> i % size).toArray();
        Nearest nearest = new Nearest(NEAREST);
        Arrays.stream(open).forEach(other -> nearest.offer(other, (double) distances[other]));
        Arrays.stream(nearest.cities()).forEach(other -> chosen.offer(other, (double) distances[other]));
        int[] shade = new int[size];
        for (int round = 0, left = open.length; round < MOST && left > 0; round++) {
            int next = open[0];
            for (int i = 1; i < left; i++) {
                next = distances[open[i]] < distances[next] ? open[i] : next;
            }
            chosen.offer(next, (double) distances[next]);
            int kept = 0;
            for (int i = 0; i < left; i++) {
                int other = open[i];
                boolean shaded = tsp.distance(next, other) < Math.max(1, distances[other]);
                if (other != next && (!shaded || ++shade[other] < PER_DIRECTION)) {
                    open[kept++] = other;
                }
            }
            left = kept;
        }
        return chosen.cities();
    }

    /** Lists the nearest entries for an exit, and the nearest exits for an entry. */
    private static int[] directed(Tsp tsp, int node) {
        int city = node >> 1;
        int exit = node & 1;
        Nearest nearest = new Nearest(MOST);
        // Each city starts its scan elsewhere, so that ties do not all fall to the same few.
        for (int i = 1; i < tsp.size(); i++) {
            int other = (city + i) % tsp.size();
            long distance = exit == 1 ? tsp.distance(city, other) : tsp.distance(other, city);
            nearest.offer(2 * other + 1 - exit, (double) distance);
        }
        return nearest.cities();
    }
}
