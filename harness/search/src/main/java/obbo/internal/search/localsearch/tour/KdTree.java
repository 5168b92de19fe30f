package obbo.internal.search.localsearch.tour;

import obbo.internal.problems.tsp.Points;
import obbo.internal.problems.util.Permutations;

/** Finds the cities nearest to a city in the plane. Cell c has the halves 2c and 2c + 1, and cell 1 holds all. */
final class KdTree {
    /** In place of a quadrant from 0 to 3. */
    static final int ANYWHERE = 4;

    private static final int LEAF = 8;

    private final double[] x;
    private final double[] y;
    private final int[] cities;
    private final Box[] boxes;

    private record Box(double left, double right, double bottom, double top) {}

    KdTree(Points points) {
        x = points.x();
        y = points.y();
        boxes = new Box[4 * (x.length / LEAF + 1)];
        cities = sortedBy(x);
        build(1, 0, x.length, sortedBy(y), new boolean[x.length], new int[x.length]);
    }

    private static int[] sortedBy(double[] axis) {
        return Permutations.sortedBy(axis.length, city -> axis[city]);
    }

    /** Halves a cell across its longer side. Its cities are held sorted both by x and by y, and stay so. */
    private void build(int cell, int from, int to, int[] byY, boolean[] low, int[] spare) {
        Box box = new Box(x[cities[from]], x[cities[to - 1]], y[byY[from]], y[byY[to - 1]]);
        boxes[cell] = box;
        if (to - from <= LEAF) {
            return;
        }
        boolean wide = box.right - box.left >= box.top - box.bottom;
        int[] cut = wide ? cities : byY;
        int[] other = wide ? byY : cities;
        int middle = (from + to) >>> 1;
        for (int i = from; i < to; i++) {
            low[cut[i]] = i < middle;
        }
        int lows = from;
        int highs = middle;
        for (int i = from; i < to; i++) {
            spare[low[other[i]] ? lows++ : highs++] = other[i];
        }
        System.arraycopy(spare, from, other, from, to - from);
        build(2 * cell, from, middle, byY, low, spare);
        build(2 * cell + 1, middle, to, byY, low, spare);
    }

    /** Finds the other cities that lie nearest in a quadrant. One on the same spot is in no quadrant. */
    int[] find(int city, int quadrant, int most) {
        Nearest nearest = new Nearest(most);
        search(1, 0, cities.length, city, quadrant, nearest);
        return nearest.cities();
    }

    private void search(int cell, int from, int to, int city, int quadrant, Nearest nearest) {
        Box box = boxes[cell];
        if (squareTo(box, city) >= nearest.reach()
                || !meets(quadrant, box.left - x[city], box.right - x[city], box.bottom - y[city], box.top - y[city])) {
            return;
        }
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                double dx = x[cities[i]] - x[city];
                double dy = y[cities[i]] - y[city];
                if (cities[i] != city && meets(quadrant, dx, dx, dy, dy)) {
                    nearest.offer(cities[i], dx * dx + dy * dy);
                }
            }
            return;
        }
        int middle = (from + to) >>> 1;
        if (squareTo(boxes[2 * cell], city) <= squareTo(boxes[2 * cell + 1], city)) {
            search(2 * cell, from, middle, city, quadrant, nearest);
            search(2 * cell + 1, middle, to, city, quadrant, nearest);
        } else {
            search(2 * cell + 1, middle, to, city, quadrant, nearest);
            search(2 * cell, from, middle, city, quadrant, nearest);
        }
    }

    private static boolean meets(int quadrant, double left, double right, double bottom, double top) {
        return switch (quadrant) {
            case 0 -> right > 0 && top >= 0;
            case 1 -> left <= 0 && top > 0;
            case 2 -> left < 0 && bottom <= 0;
            case 3 -> right >= 0 && bottom < 0;
            default -> true;
        };
    }

    private double squareTo(Box box, int city) {
        double dx = x[city] < box.left ? box.left - x[city] : x[city] > box.right ? x[city] - box.right : 0;
        double dy = y[city] < box.bottom ? box.bottom - y[city] : y[city] > box.top ? y[city] - box.top : 0;
        return dx * dx + dy * dy;
    }
}
