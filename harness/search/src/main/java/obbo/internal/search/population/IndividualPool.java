package obbo.internal.search.population;

import obbo.internal.search.localsearch.Improver;
import obbo.internal.search.run.RunContext;
import org.jspecify.annotations.Nullable;

/** The individuals of a run: the parents by rank, and the offspring of this round. */
final class IndividualPool<S> {
    final RunContext<S> run;
    final SolutionStore<S> store;
    final IndividualList parents = new IndividualList();
    final IndividualList offspring = new IndividualList();

    private final @Nullable Improver<S> improver;
    private double worstIfDistinct = Double.POSITIVE_INFINITY;

    IndividualPool(RunContext<S> run, SolutionStore<S> store, @Nullable Improver<S> improver) {
        this.run = run;
        this.store = store;
        this.improver = improver;
    }

    /** Tells whether every new solution goes through a local search. */
    boolean memetic() {
        return improver != null;
    }

    /** Returns the cost of the worst parent if no two parents are the same, and otherwise infinity. */
    double worstIfDistinct() {
        return worstIfDistinct;
    }

    /**
     * Measures the solution in the store's buffer as {@link RunContext#measure} does, after any local search has improved
     * it in place.
     *
     * @param origin the individual that it was made from, if any
     */
    double measureBuffer(@Nullable Individual origin, double limit) {
        S solution = store.buffer();
        if (improver == null) {
            return run.measure(solution, limit);
        }
        S start = origin == null ? null : store.solutionOf(origin);
        return run.measure(solution, limit, cost -> improver.improve(solution, cost, start));
    }

    /** Adds the solution in the store's buffer, which the run has recorded, to the offspring. */
    Individual addBuffer(double cost) {

        long fingerprint = run.space().fingerprint(store.buffer());
        return add(store.takeBuffer(), cost, fingerprint);
    }

    /** Draws, measures and adds a random individual, for which an evaluation has been spent. */
    Individual addRandom() {
        run.space().randomize(store.buffer(), run.random());
        return addBuffer(measureBuffer(null, Double.POSITIVE_INFINITY));
    }

    /** Does the same with a given solution. */
    Individual addCopy(S solution) {
        run.space().copy(solution, store.buffer());
        return addBuffer(measureBuffer(null, Double.POSITIVE_INFINITY));
    }

    /** Adds an individual that the store has just made to the offspring. */
    Individual add(Individual child, double cost, long fingerprint) {
        run.carry(cost);
        child.cost = cost;
        child.fingerprint = fingerprint;
        child.oppositeBound = Double.NEGATIVE_INFINITY;
        offspring.add(child);
        return child;
    }

    /** Ends a round. The survivors, given by rank, become the parents, and all others go back to the store. */
    void keep(IndividualList survivors, boolean allDistinct) {
        worstIfDistinct = allDistinct ? survivors.get(survivors.size() - 1).cost : Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < survivors.size(); rank++) {
            survivors.get(rank).survives = true;
            survivors.get(rank).priority = rank;
        }
        releaseOthers(offspring);
        releaseOthers(parents);
        parents.addAll(survivors);
    }

    private void releaseOthers(IndividualList individuals) {
        for (int i = 0; i < individuals.size(); i++) {
            Individual individual = individuals.get(i);
            if (!individual.survives) {
                store.release(individual);
            }
            individual.survives = false;
        }
        individuals.clear();
    }
}
