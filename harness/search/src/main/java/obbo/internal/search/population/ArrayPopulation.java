package obbo.internal.search.population;

import obbo.api.problem.Move;
import obbo.api.search.Population;

/** A population whose individuals are whole arrays, so that it has no shortcut for permutations. */
interface ArrayPopulation<S> extends Population<S> {
    @Override
    default void offerReversal(int rank, int from, int to) {
        offerMove(rank, Move.REVERSAL, from, to);
    }

    @Override
    default int positionOf(int rank, int item) {
        int position = 0;
        while (itemAt(rank, position) != item) {
            position++;
        }
        return position;
    }

    @Override
    default int itemAt(int rank, int position) {
        if (get(rank) instanceof int[] order) {
            return order[position];
        }
        throw new UnsupportedOperationException("Population.itemAt is for permutations only");
    }
}
