package obbo.internal.search.population;

import obbo.internal.problems.util.Permutations;

/** An array that an individual shares with those descendants which differ from it by a few reversals. */
final class SharedPermutation {
    final int[] order;

    /** The number of individuals that use this array. With none, it is spare. */
    int users;

    /** Where each item stands. It is worked out when first asked for. */
    private int[] positions = {};

    private boolean positionsKnown;

    SharedPermutation(int size) {
        order = new int[size];
    }

    /** Must be called before the order is written anew. */
    void forgetPositions() {
        positionsKnown = false;
    }

    /** Becomes another permutation with some reversals applied. */
    void derive(SharedPermutation other, Reversals reversals) {
        reversals.apply(other.order, order);
        if (other.positionsKnown && reversals.isSingle()) {
            reversals.move(other.positions, positions());
            positionsKnown = true;
        }
    }

    int positionOf(int item) {
        if (!positionsKnown) {
            Permutations.invert(order, positions());
            positionsKnown = true;
        }
        return positions[item];
    }

    private int[] positions() {
        if (positions.length == 0) {
            positions = new int[order.length];
        }
        return positions;
    }
}
