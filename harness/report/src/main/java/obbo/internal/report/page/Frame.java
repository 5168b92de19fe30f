package obbo.internal.report.page;

import java.util.List;
import java.util.stream.IntStream;
import obbo.internal.problems.util.Permutations;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.RawValue;

/**
 * A run at the end of a generation, for {@code run.js}. Values are in the user's units.
 *
 * @param leader the best solution so far
 * @param population null for an algorithm that has none
 */
record Frame(
        long generation,
        long evaluations,
        double best,
        Portraits.Portrait leader,
        @Nullable Group population,
        @Nullable Jump jump) {
    /** So many individuals have their values shown. */
    static final int MOST_VALUES = 100;

    /** So many are drawn: few orders, which need a picture each, and many vectors, which are dots. */
    static int mostDrawn(Object solution) {
        return solution instanceof double[] ? 50 : 6;
    }

    /** Returns up to so many of the numbers below a count, evenly spread from the first to the last. */
    static int[] spread(int count, int most) {
        return count <= most
                ? Permutations.identity(count)
                : IntStream.range(0, most)
                        .map(i -> (int) Math.round(i * (count - 1.0) / (most - 1)))
                        .toArray();
    }

    /** A population, with some of its values by rank, and the portraits at some ranks. */
    record Group(int size, RawValue values, List<Member> members) {}

    record Member(int rank, double value, Portraits.Portrait portrait) {}

    /**
     * A jump.
     *
     * @param cut the value of the worst individual after it
     * @param pairs all of them, or a sample
     */
    record Jump(int tried, int kept, double cut, List<Pair> pairs) {}

    /**
     * An individual and its opposite.
     *
     * @param stays whether the individual is still there after the jump
     * @param fate the opposite's: {@code kept}, {@code dropped}, or {@code known} if the population had it already
     * @param portraits of the two, or none
     */
    record Pair(
            int rank, double value, double opposite, boolean stays, String fate, List<Portraits.Portrait> portraits) {}
}
