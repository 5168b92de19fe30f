package obbo.internal.problems.sheet;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The whole numbers in the first two columns of a table, and the signs that tell a graph's edges from points. */
public final class WholePairs {
    private final long[] firsts;
    private final long[] seconds;
    private final long[] used;

    private WholePairs(long[] firsts, long[] seconds) {
        this.firsts = firsts;
        this.seconds = seconds;
        used = LongStream.concat(Arrays.stream(firsts), Arrays.stream(seconds))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Takes the rows that start with two whole numbers, neither negative nor above a bound. */
    public static WholePairs of(DataTable table, long highest) {
        LongStream.Builder firsts = LongStream.builder();
        LongStream.Builder seconds = LongStream.builder();
        for (Row row : table.data()) {
            long first = row.whole(0);
            long second = row.whole(1);
            if (Math.min(first, second) >= 0 && Math.max(first, second) <= highest) {
                firsts.add(first);
                seconds.add(second);
            }
        }
        return new WholePairs(firsts.build().toArray(), seconds.build().toArray());
    }

    public int size() {
        return firsts.length;
    }

    /** Returns how many different numbers there are. */
    public int distinct() {
        return used.length;
    }

    public long least() {
        return used[0];
    }

    public long greatest() {
        return used[used.length - 1];
    }

    public boolean hasGaps() {
        return distinct() <= greatest() - least();
    }

    /** Returns how many rows pair a number with itself. */
    public int loops() {
        return (int) rows().filter(row -> firsts[row] == seconds[row]).count();
    }

    public boolean joins(long one, long other) {
        return rows().anyMatch(row -> Math.min(firsts[row], seconds[row]) == Math.min(one, other)
                && Math.max(firsts[row], seconds[row]) == Math.max(one, other));
    }

    /** Returns how many edges the pairs make, if one that is repeated or turned round counts once. */
    public int edges() {
        return (int) rows().mapToLong(row -> (long) index(Math.min(firsts[row], seconds[row])) << 32
                        | index(Math.max(firsts[row], seconds[row])))
                .sorted()
                .distinct()
                .count();
    }

    /** Tells whether, as edges, each comes once or each comes twice. */
    public boolean isSimple() {
        int edges = edges();
        return edges == size() || 2 * edges == size();
    }

    /** Tells whether each row has its lower number first, as programs write edges. */
    public boolean isAscendingInRows() {
        return rows().allMatch(row -> firsts[row] < seconds[row]);
    }

    public boolean isSortedByFirst() {
        return rows().skip(1).allMatch(row -> firsts[row - 1] <= firsts[row]);
    }

    /** Returns how many different numbers come in both columns. */
    public int shared() {
        return (int) (Arrays.stream(firsts).sorted().distinct().count()
                        + Arrays.stream(seconds).sorted().distinct().count())
                - distinct();
    }

    /** Tells whether all numbers lie some step above 1 apart, as the coordinates on a grid do. */
    public boolean liesOnLattice() {
        BigInteger step = BigInteger.ZERO;
        for (long number : used) {
            step = step.gcd(BigInteger.valueOf(number - least()));
        }
        return step.longValue() > 1;
    }

    private int index(long number) {
        return Arrays.binarySearch(used, number);
    }

    private IntStream rows() {
        return IntStream.range(0, size());
    }
}
