package obbo.internal.search.localsearch.tour;

import obbo.internal.problems.util.Permutations;

/** A tour in one array: the fastest to read, but a flip moves up to half of it. */
final class ArrayTour extends Tour {
    private final int size;
    private final int[] nodes;
    private final int[] slots;

    ArrayTour(int size) {
        this.size = size;
        nodes = new int[size];
        slots = new int[size];
    }

    @Override
    void load(int[] order) {
        System.arraycopy(order, 0, nodes, 0, size);
        Permutations.invert(nodes, slots);
    }

    @Override
    int next(int node) {
        return nodes[after(slots[node])];
    }

    @Override
    int previous(int node) {
        return nodes[before(slots[node])];
    }

    @Override
    int place(int node) {
        return slots[node];
    }

    @Override
    void reverse(int first, int last) {
        int from = slots[first];
        int to = slots[last];
        int length = to - from + (to < from ? size + 1 : 1);
        if (2 * length > size) {
            from = after(to);
            to = before(slots[first]);
            length = size - length;
        }
        for (int swaps = length / 2; swaps > 0; swaps--) {
            int one = nodes[from];
            int other = nodes[to];
            nodes[from] = other;
            slots[other] = from;
            nodes[to] = one;
            slots[one] = to;
            from = after(from);
            to = before(to);
        }
    }

    private int after(int slot) {
        return slot == size - 1 ? 0 : slot + 1;
    }

    private int before(int slot) {
        return slot == 0 ? size - 1 : slot - 1;
    }
}
