package obbo.internal.search.population;

import java.util.ArrayList;
import java.util.List;

/**
 * Stores a permutation as an ancestor's array and the reversals made since. A child by reversal then takes a time that does
 * not grow with the number of items, and is written out only when it is needed whole.
 */
final class PermutationStore implements SolutionStore<int[]> {
    /** Up to this size, writing a permutation out costs less than looking through more than one reversal. */
    private static final int MOST_WITH_ONE_REVERSAL = 1500;

    /** Its permutation is the base with the reversals applied. */
    static final class LazyPermutation extends Individual {
        private SharedPermutation base;
        private final Reversals reversals;

        private LazyPermutation(SharedPermutation base, int mostReversals) {
            this.base = base;
            reversals = new Reversals(mostReversals);
        }

        int itemAt(int position) {
            return base.order[reversals.source(position)];
        }

        int positionOf(int item) {
            return reversals.target(base.positionOf(item));
        }
    }

    private final int items;
    private final int mostReversals;
    private final IndividualList spare = new IndividualList();
    private final List<SharedPermutation> spareBases = new ArrayList<>();
    private SharedPermutation buffer;
    private int[] peeked = {};

    PermutationStore(int items) {
        this.items = items;
        // With k reversals allowed, a look-up costs about k steps, and building costs about n / k steps per child.
        mostReversals = items <= MOST_WITH_ONE_REVERSAL ? 1 : (int) Math.sqrt(items) / 8;
        buffer = new SharedPermutation(items);
    }

    @Override
    public int[] buffer() {
        return buffer.order;
    }

    @Override
    public Individual takeBuffer() {
        LazyPermutation individual = newUserOf(buffer);
        individual.reversals.clear();
        buffer = spareBase();
        return individual;
    }

    /** Returns a child that shares its parent's array, with one more reversal. */
    Individual reversed(LazyPermutation parent, int from, int to) {
        if (parent.reversals.isFull()) {
            build(parent);
        }
        LazyPermutation child = newUserOf(parent.base);
        child.reversals.extend(parent.reversals, from, to);
        return child;
    }

    private LazyPermutation newUserOf(SharedPermutation base) {
        LazyPermutation individual =
                spare.size() == 0 ? new LazyPermutation(base, mostReversals) : (LazyPermutation) spare.removeLast();
        individual.base = base;
        base.users++;
        return individual;
    }

    @Override
    public int[] solutionOf(Individual individual) {
        LazyPermutation lazy = (LazyPermutation) individual;
        if (!lazy.reversals.isEmpty()) {
            build(lazy);
        }
        return lazy.base.order;
    }

    /** After several reversals the individual keeps its base, since its own positions would be costly to work out. */
    @Override
    public int[] peek(Individual individual) {
        LazyPermutation lazy = (LazyPermutation) individual;
        if (mostReversals == 1 || lazy.reversals.isEmpty()) {
            return solutionOf(lazy);
        }
        if (peeked.length == 0) {
            peeked = new int[items];
        }
        lazy.reversals.apply(lazy.base.order, peeked);
        return peeked;
    }

    @Override
    public void release(Individual individual) {
        leave(((LazyPermutation) individual).base);
        spare.add(individual);
    }

    /** Gives an individual an array of its own, with its reversals applied. */
    private void build(LazyPermutation individual) {
        SharedPermutation own = spareBase();
        own.derive(individual.base, individual.reversals);
        individual.reversals.clear();
        leave(individual.base);
        individual.base = own;
        own.users++;
    }

    private SharedPermutation spareBase() {
        return spareBases.isEmpty() ? new SharedPermutation(items) : spareBases.removeLast();
    }

    private void leave(SharedPermutation base) {
        base.users--;
        if (base.users == 0) {
            base.forgetPositions();
            spareBases.add(base);
        }
    }
}
