package obbo.internal.search.population;

import java.util.ArrayList;
import java.util.List;
import obbo.internal.search.run.RunContext;

/** The pool as a breeder sees it: parents to read, and a way to offer children to the selection. */
sealed class PooledPopulation<S> implements ArrayPopulation<S> permits PermutationPopulation {
    private record Held<S>(int rank, S child) {}

    final IndividualPool<S> pool;
    final SurvivorSelection selection;
    private final List<Held<S>> held = new ArrayList<>();
    private boolean holding;

    PooledPopulation(IndividualPool<S> pool, SurvivorSelection selection) {
        this.pool = pool;
        this.selection = selection;
    }

    @Override
    public final int size() {
        return pool.parents.size();
    }

    @Override
    public final S get(int rank) {
        return pool.store.solutionOf(pool.parents.get(rank));
    }

    @Override
    public final double cost(int rank) {
        return pool.parents.get(rank).cost;
    }

    /** Has a breeder offer its children, and the objective measure them in one batch. It must not look at the run meanwhile. */
    final void breedInBatch(Runnable breeder) {
        holding = true;
        breeder.run();
        holding = false;
        pool.run.prefetch(held.stream().map(Held::child).toList());
        held.forEach(each -> offer(each.rank(), each.child()));
        held.clear();
    }

    @Override
    public final void offer(int rank, S child) {
        if (holding) {
            held.add(new Held<>(rank, pool.run.space().blank()));
            pool.run.space().copy(child, held.getLast().child());
            return;
        }
        if (!pool.run.spend(1)) {
            return;
        }

        if (pool.memetic()) {
            pool.run.space().copy(child, pool.store.buffer());
            offerBuffer(rank);
            return;
        }
        double limit = selection.limit(rank);
        double cost = pool.run.measure(child, limit);
        if (RunContext.isWithin(cost, limit)) {
            pool.run.space().copy(child, pool.store.buffer());
            selection.enter(rank, pool.addBuffer(cost));
        }
    }

    /** Offers the child in the store's buffer, for which an evaluation has been spent. */
    final void offerBuffer(int rank) {
        double limit = selection.limit(rank);
        double cost = pool.measureBuffer(pool.parents.get(rank), limit);
        if (RunContext.isWithin(cost, limit)) {
            selection.enter(rank, pool.addBuffer(cost));
        }
    }
}
