package obbo.internal.search.localsearch.tour;

import java.util.Arrays;

/** A cycle of nodes that changes by flips, and remembers them so that they can be undone. A flip may turn it round. */
abstract sealed class Tour permits ArrayTour, BlockTour {
    /** From about this many nodes, a {@link BlockTour} is faster than an {@link ArrayTour}. */
    private static final int FEWEST_IN_BLOCKS = 3000;

    private int[] journal = new int[64];
    private int written;

    static Tour of(int size) {
        return size < FEWEST_IN_BLOCKS ? new ArrayTour(size) : new BlockTour(size);
    }

    /** Becomes the cycle through these nodes. */
    abstract void load(int[] nodes);

    abstract int next(int node);

    abstract int previous(int node);

    /** Returns a number that grows along the tour from some node on. It holds until the next flip. */
    abstract int place(int node);

    /** Reverses the path from one node forward to another, or else the rest of the tour. */
    abstract void reverse(int first, int last);

    final int beside(int node, boolean forward) {
        return forward ? next(node) : previous(node);
    }

    /** Replaces the edges a-b and c-d, which point the same way, by a-c and b-d. */
    final void flip(int a, int b, int c, int d) {
        if (written == journal.length) {
            journal = Arrays.copyOf(journal, 2 * written);
        }
        journal[written++] = a;
        journal[written++] = b;
        journal[written++] = c;
        journal[written++] = d;
        reverseAfter(a, b, c);
    }

    /** Returns the length of the journal, which lists the four nodes of each flip. */
    final int mark() {
        return written;
    }

    final int touched(int entry) {
        return journal[entry];
    }

    final void undoTo(int mark) {
        while (written > mark) {
            written -= 4;
            reverseAfter(journal[written], journal[written + 2], journal[written + 1]);
        }
    }

    /** Empties the journal, so the flips so far are final. */
    final void commit() {
        written = 0;
    }

    private void reverseAfter(int before, int first, int last) {
        if (next(before) == first) {
            reverse(first, last);
        } else {
            reverse(last, first);
        }
    }
}
