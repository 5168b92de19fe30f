package obbo.internal.search.population;

/**
 * The rule {@code fittest}, or (mu + lambda) selection: the best distinct individuals among parents and offspring survive.
 * On equal cost a child goes before a parent, and an earlier child before a later one. If too few are distinct, the best
 * duplicates make up the number.
 */
final class PlusSelection implements SurvivorSelection {
    private final IndividualPool<?> pool;
    private final int size;
    private final IndividualList candidates = new IndividualList();
    private final IndividualList chosen = new IndividualList();
    private final Fingerprints seen = new Fingerprints();

    /** Children's priorities count up from the lowest number, so they go before the parents, whose priority is their rank. */
    private int nextPriority = Integer.MIN_VALUE;

    PlusSelection(IndividualPool<?> pool, int size) {
        this.pool = pool;
        this.size = size;
    }

    @Override
    public double limit(int rank) {
        return pool.worstIfDistinct();
    }

    @Override
    public void enter(int rank, Individual child) {
        child.priority = nextPriority++;
    }

    /** While the parents include duplicates, a copy may be among those that make up the number. */
    @Override
    public boolean needsCopies() {
        return pool.worstIfDistinct() == Double.POSITIVE_INFINITY;
    }

    @Override
    public void enterUnchanged(int rank) {
        // An unchanged child would only replace its parent. Skip the copy, and give the parent the child's priority.
        Individual parent = pool.parents.get(rank);
        parent.priority = Math.min(parent.priority, nextPriority++);
    }

    @Override
    public void select() {
        candidates.clear();
        candidates.addAll(pool.parents);
        candidates.addAll(pool.offspring);
        candidates.sort();
        chooseBest(0);
        int lacking = size - chosen.size();
        int duplicates = lacking == 0 ? 0 : chooseBest(lacking);
        pool.keep(chosen, duplicates == 0);
        nextPriority = Integer.MIN_VALUE;
    }

    /** Chooses the first candidates, with at most so many duplicates, and returns how many duplicates it chose. */
    private int chooseBest(int duplicatesAllowed) {
        int duplicates = 0;
        chosen.clear();
        seen.reset(candidates.size());
        for (int i = 0; i < candidates.size() && chosen.size() < size; i++) {
            Individual candidate = candidates.get(i);
            boolean isNew = seen.add(candidate.fingerprint);
            if (isNew) {
                chosen.add(candidate);
            } else if (duplicates < duplicatesAllowed) {
                chosen.add(candidate);
                duplicates++;
            }
        }
        return duplicates;
    }
}
