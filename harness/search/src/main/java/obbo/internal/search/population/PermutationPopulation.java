package obbo.internal.search.population;

import obbo.api.problem.Evaluator;
import obbo.api.problem.Move;
import obbo.api.problem.TourProblem;
import obbo.internal.problems.space.Orders;
import obbo.internal.search.population.PermutationStore.LazyPermutation;
import obbo.internal.search.run.RunContext;
import obbo.internal.search.run.Tap;
import org.jspecify.annotations.Nullable;

/** Adds the moves on permutations. A child by a move is measured by its delta, and stored only if it can survive. */
final class PermutationPopulation extends PooledPopulation<int[]> {
    private final RunContext<int[]> run;
    private final PermutationStore store;
    private final Evaluator evaluator;
    private final int items;
    private final Tap tap;

    /** The problem, if four items give a reversal's delta, so that no parent has to be written out. */
    private final @Nullable TourProblem symmetricTour;

    PermutationPopulation(IndividualPool<int[]> pool, PermutationStore store, SurvivorSelection selection) {
        super(pool, selection);
        this.store = store;
        run = pool.run;
        tap = run.tap();
        // The bare evaluator, since the pool tells the run of each cost that it keeps.
        evaluator = run.bareEvaluator();
        items = run.problem().size();
        symmetricTour = run.problem() instanceof TourProblem tour && tour.symmetric() ? tour : null;
    }

    private LazyPermutation parent(int rank) {
        return (LazyPermutation) pool.parents.get(rank);
    }

    @Override
    public int positionOf(int rank, int item) {
        return parent(rank).positionOf(item);
    }

    @Override
    public int itemAt(int rank, int position) {
        return parent(rank).itemAt(position);
    }

    @Override
    public void offerMove(int rank, Move move, int from, int to) {
        if (move == Move.REVERSAL || from == to) {
            offerReversal(rank, from, to);
        } else if (run.spend(1)) {
            offerWrittenOut(rank, move, from, to);
        }
    }

    @Override
    public void offerReversal(int rank, int from, int to) {
        if (!run.spend(1)) {
            return;
        }
        if (from == to) {
            offerUnchanged(rank);
        } else if (pool.memetic()) {
            offerWrittenOut(rank, Move.REVERSAL, from, to);
        } else {
            offerShared(rank, Math.min(from, to), Math.max(from, to));
        }
    }

    private void offerUnchanged(int rank) {
        show(rank, Move.REVERSAL, 0, 0, cost(rank));
        if (selection.needsCopies()) {
            LazyPermutation parent = parent(rank);
            selection.enter(rank, pool.add(store.reversed(parent, 0, 0), parent.cost, parent.fingerprint));
        } else {
            selection.enterUnchanged(rank);
        }
    }

    /** Offers a child that gets an array of its own. */
    private void offerWrittenOut(int rank, Move move, int from, int to) {
        if (pool.memetic()) {
            writeChild(rank, move, from, to);
            offerBuffer(rank);
            return;
        }
        double limit = selection.limit(rank);
        double cost = move.costAfter(evaluator, get(rank), cost(rank), from, to, tap.widened(limit));
        show(rank, move, from, to, cost);
        if (RunContext.isWithin(cost, limit)) {
            writeChild(rank, move, from, to);
            run.found(store.buffer(), cost);
            selection.enter(rank, pool.addBuffer(cost));
        }
    }

    private void writeChild(int rank, Move move, int from, int to) {
        System.arraycopy(get(rank), 0, store.buffer(), 0, items);
        move.apply(store.buffer(), from, to);
    }

    /** Offers a child by reversal, which shares its parent's array. */
    private void offerShared(int rank, int first, int last) {
        LazyPermutation parent = parent(rank);
        int end = items - 1;
        int before = parent.itemAt(first == 0 ? end : first - 1);
        int head = parent.itemAt(first);
        int tail = parent.itemAt(last);
        int after = parent.itemAt(last == end ? 0 : last + 1);
        double limit = selection.limit(rank);
        double cost = symmetricTour != null && last - first < end
                ? parent.cost + symmetricTour.reconnection(before, head, tail, after)
                : evaluator.costAfterReversal(store.solutionOf(parent), parent.cost, first, last, tap.widened(limit));
        show(rank, Move.REVERSAL, first, last, cost);
        if (RunContext.isWithin(cost, limit)) {
            long change = Orders.fingerprintChange(
                    first == 0 ? Orders.START : before, head, tail, last == end ? Orders.END : after);
            Individual child = pool.add(store.reversed(parent, first, last), cost, parent.fingerprint + change);
            // Only a new best is written out for the record. A cost that is not finite goes there to be refused.
            if (cost < run.best() || !Double.isFinite(cost)) {
                run.found(store.peek(child), cost);
            }
            selection.enter(rank, child);
        }
    }

    private void show(int rank, Move move, int from, int to, double cost) {
        if (tap.isOpen()) {
            tap.show(get(rank), move, from, to, cost);
        }
    }
}
