package obbo.internal.problems.tsp;

import java.util.List;
import java.util.Optional;
import obbo.api.problem.Evaluator;
import obbo.api.problem.TourProblem;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;
import org.jspecify.annotations.Nullable;

/** The shortest closed tour through all cities. Distances are whole and never negative. */
public final class Tsp implements TourProblem {
    /** Beyond this, a table falls out of the processor's caches and the formula is faster. */
    private static final int MOST_TABLED = 1100;

    /** Below this, the table stays in the nearest caches even while a population passes through them. */
    private static final int LEAST_UNCACHED = 500;

    private final Distances distances;
    private final @Nullable Points points;
    private final List<String> names;
    private final int size;
    private final boolean symmetric;
    private final int @Nullable [] table;
    private final @Nullable TourLowerBound lowerBound;

    private Tsp(Distances distances, @Nullable Points points, List<String> names) {
        this.names = names;
        this.distances = distances;
        this.points = points;
        size = distances.size();
        symmetric = !(distances instanceof Matrix matrix) || matrix.symmetric();
        table = size <= MOST_TABLED && distances.bound() <= Integer.MAX_VALUE ? tabulate(distances, symmetric) : null;
        lowerBound = size >= LEAST_UNCACHED && planar() ? new TourLowerBound((Coordinates) distances) : null;
    }

    static Parsed parsed(Distances distances, @Nullable Points points, List<String> names, Input input) {
        if (!(distances.bound() * distances.size() <= Limits.TOUR_LENGTH)) {
            throw input.error("the cities lie so far apart that a tour could be longer than the limit of 2^53;"
                    + " look for a mistyped value, or use a larger unit");
        }
        return new Parsed(
                TourFamily.INSTANCE,
                new Tsp(distances, points, names),
                distances.digest().finish(),
                distances.decimals(),
                names);
    }

    private static int[] tabulate(Distances distances, boolean symmetric) {
        int size = distances.size();
        int[] table = new int[size * size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                table[b * size + a] = (int) distances.between(b, a);
                table[a * size + b] = symmetric ? table[b * size + a] : (int) distances.between(a, b);
            }
        }
        return table;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double weight(int from, int to) {
        return (double) distance(from, to);
    }

    /** Returns the distance from one city to another, counted from 0. */
    public long distance(int a, int b) {
        if (table != null) {
            return table[a * size + b];
        }
        return a == b ? 0 : distances.between(a, b);
    }

    /** On larger instances the formula is faster than the table, whose four entries would each miss the cache. */
    @Override
    public double reconnection(int before, int head, int tail, int after) {
        if (size >= LEAST_UNCACHED && distances instanceof Coordinates plane && plane.metric() == Metric.EUC_2D) {
            return (double) (plane.euclidean(before, tail)
                    + plane.euclidean(head, after)
                    - plane.euclidean(before, head)
                    - plane.euclidean(tail, after));
        }
        return (double)
                (distance(before, tail) + distance(head, after) - distance(before, head) - distance(tail, after));
    }

    @Override
    public boolean symmetric() {
        return symmetric;
    }

    public Optional<Points> points() {
        return Optional.ofNullable(points);
    }

    /** Tells whether distance grows with the straight line between {@link #points}. */
    public boolean planar() {
        return distances instanceof Coordinates given
                && (given.metric() == Metric.EUC_2D
                        || given.metric() == Metric.CEIL_2D
                        || given.metric() == Metric.ATT);
    }

    /** Measures a tour from the definition and not from the table, since this is the check of the fast path. */
    @Override
    public double cost(int[] order) {
        long length = 0;
        for (int i = 0; i < size; i++) {
            length += distances.between(order[i], order[(i + 1) % size]);
        }
        return (double) length;
    }

    @Override
    public Evaluator evaluator() {
        return new TourEvaluator(this, TourProblem.super.evaluator(), lowerBound);
    }

    /** Returns the user's names for the cities, or none if they are numbered. */
    List<String> names() {
        return names;
    }

    Distances distances() {
        return distances;
    }

    /** Returns the distances row by row, if the instance is small. */
    int @Nullable [] table() {
        return table;
    }
}
