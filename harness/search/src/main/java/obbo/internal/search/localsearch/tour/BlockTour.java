package obbo.internal.search.localsearch.tour;

/**
 * A tour in two levels: an array cut into blocks, and a ring of those blocks, each read forward or backward. A flip
 * cuts at most two blocks and reverses part of the ring, and the array is laid out afresh once there are too many. So
 * a flip takes about the square root of the size, on average.
 */
final class BlockTour extends Tour {
    private final int size;
    private final int width;
    private final int[] nodes;
    private final int[] spare;
    private final int[] slots;
    private final int[] blockOf;

    // By block: the slots where the tour enters and leaves it, the step from one to the other, and its place in the
    // ring.
    private final int[] entry;
    private final int[] exit;
    private final int[] step;
    private final int[] rank;
    private final int[] ring;
    private int blocks;

    BlockTour(int size) {
        this.size = size;
        width = 2 * (int) Math.sqrt(size);
        nodes = new int[size];
        spare = new int[size];
        slots = new int[size];
        blockOf = new int[size];
        int most = 3 * Math.ceilDiv(size, width) + 2;
        entry = new int[most];
        exit = new int[most];
        step = new int[most];
        rank = new int[most];
        ring = new int[most];
    }

    @Override
    void load(int[] order) {
        System.arraycopy(order, 0, nodes, 0, size);
        blocks = Math.ceilDiv(size, width);
        for (int block = 0; block < blocks; block++) {
            entry[block] = block * width;
            exit[block] = Math.min(size, (block + 1) * width) - 1;
            step[block] = 1;
            seat(block, block);
            for (int slot = entry[block]; slot <= exit[block]; slot++) {
                slots[nodes[slot]] = slot;
                blockOf[nodes[slot]] = block;
            }
        }
    }

    @Override
    int next(int node) {
        int block = blockOf[node];
        int slot = slots[node];
        return nodes[slot != exit[block] ? slot + step[block] : entry[ring[after(rank[block])]]];
    }

    @Override
    int previous(int node) {
        int block = blockOf[node];
        int slot = slots[node];
        return nodes[slot != entry[block] ? slot - step[block] : exit[ring[before(rank[block])]]];
    }

    @Override
    int place(int node) {
        int block = blockOf[node];
        return rank[block] * width + Math.abs(slots[node] - entry[block]);
    }

    @Override
    void reverse(int first, int last) {
        int beyond = next(last);
        if (beyond == first || reversedWithinBlock(first, last) || reversedWithinBlock(beyond, previous(first))) {
            return;
        }
        if (blocks + 2 > ring.length) {
            layOut();
        }
        cutBefore(first);
        cutBefore(beyond);
        int from = rank[blockOf[first]];
        int to = rank[blockOf[beyond]];
        int length = Math.floorMod(to - from, blocks);
        if (2 * length <= blocks) {
            reverseBlocks(from, before(to), length);
        } else {
            reverseBlocks(to, before(from), blocks - length);
        }
    }

    private boolean reversedWithinBlock(int first, int last) {
        if (blockOf[first] != blockOf[last] || place(first) > place(last)) {
            return false;
        }
        int low = Math.min(slots[first], slots[last]);
        int high = Math.max(slots[first], slots[last]);
        for (; low < high; low++, high--) {
            int node = nodes[low];
            nodes[low] = nodes[high];
            slots[nodes[low]] = low;
            nodes[high] = node;
            slots[node] = high;
        }
        return true;
    }

    private void reverseBlocks(int from, int to, int length) {
        for (int left = length; left > 0; left -= 2) {
            int one = ring[from];
            int other = ring[to];
            turn(one);
            if (other != one) {
                turn(other);
            }
            seat(one, to);
            seat(other, from);
            from = after(from);
            to = before(to);
        }
    }

    private void turn(int block) {
        int slot = entry[block];
        entry[block] = exit[block];
        exit[block] = slot;
        step[block] = -step[block];
    }

    /** Makes a node the first of its block. The shorter part becomes the new block. */
    private void cutBefore(int node) {
        int block = blockOf[node];
        int slot = slots[node];
        if (slot == entry[block]) {
            return;
        }
        int added = blocks++;
        boolean addsHead = Math.abs(slot - entry[block]) <= Math.abs(exit[block] - slot);
        entry[added] = entry[block];
        exit[added] = exit[block];
        step[added] = step[block];
        exit[addsHead ? added : block] = slot - step[block];
        entry[addsHead ? block : added] = slot;
        int high = Math.max(entry[added], exit[added]);
        for (int at = Math.min(entry[added], exit[added]); at <= high; at++) {
            blockOf[nodes[at]] = added;
        }
        int seat = rank[block] + (addsHead ? 0 : 1);
        for (int at = added; at > seat; at--) {
            seat(ring[at - 1], at);
        }
        seat(added, seat);
    }

    private void layOut() {
        int filled = 0;
        for (int at = 0; at < blocks; at++) {
            int block = ring[at];
            for (int slot = entry[block]; slot != exit[block] + step[block]; slot += step[block]) {
                spare[filled++] = nodes[slot];
            }
        }
        load(spare);
    }

    private void seat(int block, int at) {
        ring[at] = block;
        rank[block] = at;
    }

    private int after(int at) {
        return at == blocks - 1 ? 0 : at + 1;
    }

    private int before(int at) {
        return at == 0 ? blocks - 1 : at - 1;
    }
}
