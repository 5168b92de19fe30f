package obbo.internal.search.population;

import java.util.Arrays;

/** A short list of reversals, which turns a base order into an individual's own without building it. */
final class Reversals {
    /**
     * The first and the last position of each reversal, oldest first. An empty list starts with a reversal that changes nothing,
     * so that a look-up need not ask whether there is one, which the processor could not predict.
     */
    private final int[] ends;

    /** Scratch space of {@link #apply}: where one straight piece of the order ends and the next begins. */
    private final int[] cuts;

    private int length;

    Reversals(int most) {
        ends = new int[2 * most];
        cuts = new int[2 * most];
    }

    boolean isEmpty() {
        return length == 0;
    }

    boolean isFull() {
        return length == ends.length;
    }

    void clear() {
        ends[0] = 0;
        ends[1] = 0;
        length = 0;
    }

    /** Becomes a list that is not full, followed by one more reversal. */
    void extend(Reversals earlier, int from, int to) {
        if (!earlier.isEmpty()) {
            System.arraycopy(earlier.ends, 0, ends, 0, ends.length);
        }
        ends[earlier.length] = from;
        ends[earlier.length + 1] = to;
        length = earlier.length + 2;
    }

    /** Returns where the item at a position of the base order ends up. */
    int target(int position) {
        int at = mirror(position, ends[0], ends[1]);
        for (int i = 2; i < length; i += 2) {
            at = mirror(at, ends[i], ends[i + 1]);
        }
        return at;
    }

    /** Returns where in the base order the item at a position came from. */
    int source(int position) {
        int at = position;
        for (int i = length - 2; i > 0; i -= 2) {
            at = mirror(at, ends[i], ends[i + 1]);
        }
        return mirror(at, ends[0], ends[1]);
    }

    /**
     * Has no branch, since the processor cannot predict whether a position lies inside. Keep it this short: with a few
     * more operations, the compiler at times leaves {@link #move} scalar.
     */
    private static int mirror(int at, int from, int to) {
        int image = (from + to) - at;
        int outside = (Math.min(at, image) - from) >> 31;
        return image ^ ((image ^ at) & outside);
    }

    /** Writes the resulting order in one pass. */
    void apply(int[] base, int[] order) {
        if (isSingle()) {
            System.arraycopy(base, 0, order, 0, order.length);
            copy(base, ends[1], ends[0], order, ends[0]);
            return;
        }
        for (int i = 0; i < length; i += 2) {
            for (int older = 0; older < i; older++) {
                cuts[older] = mirror(cuts[older], ends[i], ends[i + 1] + 1);
            }
            cuts[i] = ends[i];
            cuts[i + 1] = ends[i + 1] + 1;
        }
        Arrays.sort(cuts, 0, length);
        int start = 0;
        for (int i = 0; i <= length; i++) {
            int end = i < length ? cuts[i] : order.length;
            if (start < end) {
                copy(base, source(start), source(end - 1), order, start);
            }
            start = end;
        }
    }

    boolean isSingle() {
        return length == 2;
    }

    /** Writes where a single reversal takes each item. The compiler turns this loop into vector instructions. */
    void move(int[] basePositions, int[] positions) {
        int from = ends[0];
        int to = ends[1];
        for (int item = 0; item < positions.length; item++) {
            positions[item] = mirror(basePositions[item], from, to);
        }
    }

    private static void copy(int[] base, int first, int last, int[] order, int start) {
        if (first <= last) {
            System.arraycopy(base, first, order, start, last - first + 1);
        } else {
            for (int i = 0; i <= first - last; i++) {
                order[start + i] = base[first - i];
            }
        }
    }
}
