package obbo.internal.search.population;

/** The rules by which a child takes its own parent's place: only if it is no worse than what stands there, or always. */
final class OneToOneReplacement implements SurvivorSelection {
    private final IndividualPool<?> pool;
    private final boolean onlyIfNoWorse;
    private final boolean replacesDuplicates;
    private final int elites;
    private final IndividualList places = new IndividualList();
    private final Fingerprints seen = new Fingerprints();

    private OneToOneReplacement(IndividualPool<?> pool, boolean onlyIfNoWorse, boolean replacesDuplicates, int elites) {
        this.pool = pool;
        this.onlyIfNoWorse = onlyIfNoWorse;
        this.replacesDuplicates = replacesDuplicates;
        this.elites = elites;
    }

    /** After the children have their places, duplicates give way to random individuals, and lost elites come back. */
    static OneToOneReplacement ofChildren(IndividualPool<?> pool, boolean onlyIfNoWorse, int elites) {
        return new OneToOneReplacement(pool, onlyIfNoWorse, true, elites);
    }

    /** Nothing follows the replacement, so that a jump spends evaluations on opposites alone. */
    static OneToOneReplacement ofOpposites(IndividualPool<?> pool, boolean onlyIfNoWorse) {
        return new OneToOneReplacement(pool, onlyIfNoWorse, false, 0);
    }

    /** Returns who stands in each parent's place so far in this round. */
    private IndividualList places() {
        if (places.size() == 0) {
            places.addAll(pool.parents);
        }
        return places;
    }

    @Override
    public double limit(int rank) {
        // A round in which nothing enters may end without a selection, so looking must leave the places empty.
        IndividualList standing = places.size() == 0 ? pool.parents : places;
        return onlyIfNoWorse ? standing.get(rank).cost : Double.POSITIVE_INFINITY;
    }

    @Override
    public void enter(int rank, Individual child) {
        places().set(rank, child);
    }

    @Override
    public boolean needsCopies() {
        return false;
    }

    @Override
    public void enterUnchanged(int rank) {
        Individual parent = pool.parents.get(rank);
        if (parent.cost <= limit(rank)) {
            enter(rank, parent);
        }
    }

    @Override
    public void select() {
        int size = places().size();
        seen.reset(2 * size + elites);
        if (replacesDuplicates) {
            replaceDuplicates();
        }
        sortStably();
        restoreElites();
        sortStably();
        seen.reset(size);
        boolean distinct = true;
        for (int i = 0; i < size; i++) {
            distinct &= seen.add(places.get(i).fingerprint);
        }
        pool.keep(places, distinct);
        places.clear();
    }

    /** Leaves the fingerprints of all who then have a place in {@link #seen}. */
    private void replaceDuplicates() {
        for (int i = 0; i < places.size(); i++) {
            boolean isNew = seen.add(places.get(i).fingerprint);
            if (!isNew && pool.run.spend(1)) {
                places.set(i, pool.addRandom());
            }
        }
        for (int i = 0; i < places.size(); i++) {
            seen.add(places.get(i).fingerprint);
        }
    }

    /** Puts each elite that has lost its place in that of one of the worst. */
    private void restoreElites() {
        int worst = places.size() - 1;
        for (int rank = 0; rank < elites; rank++) {
            Individual elite = pool.parents.get(rank);
            boolean lost = seen.add(elite.fingerprint);
            if (lost) {
                places.set(worst--, elite);
            }
        }
    }

    private void sortStably() {
        for (int i = 0; i < places.size(); i++) {
            places.get(i).priority = i;
        }
        places.sort();
    }
}
