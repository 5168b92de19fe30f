package obbo.internal.search.population;

import java.util.Arrays;

/** A small set of fingerprints that is emptied and refilled without allocation. */
final class Fingerprints {
    private long[] slots = {};

    /** Empties the set and makes room for so many. */
    void reset(int most) {
        int length = Integer.highestOneBit(most) * 4;
        if (slots.length < length) {
            slots = new long[length];
        } else {
            Arrays.fill(slots, 0);
        }
    }

    /** Adds a fingerprint, and tells whether it is new. */
    boolean add(long fingerprint) {
        long key = fingerprint | 1; // 0 marks a free slot
        int mask = slots.length - 1;
        for (int at = (int) (key >>> 32) & mask; slots[at] != key; at = (at + 1) & mask) {
            if (slots[at] == 0) {
                slots[at] = key;
                return true;
            }
        }
        return false;
    }
}
