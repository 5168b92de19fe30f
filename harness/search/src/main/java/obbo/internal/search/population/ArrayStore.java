package obbo.internal.search.population;

import obbo.internal.problems.space.Space;

/** Gives each individual an array of its own. Vectors are stored so. */
final class ArrayStore<S> implements SolutionStore<S> {
    private static final class ArrayIndividual<S> extends Individual {
        final S solution;

        ArrayIndividual(S solution) {
            this.solution = solution;
        }
    }

    private final Space<S> space;
    private final IndividualList spare = new IndividualList();
    private Individual next;

    ArrayStore(Space<S> space) {
        this.space = space;
        next = new ArrayIndividual<>(space.blank());
    }

    @Override
    public S buffer() {
        return solutionOf(next);
    }

    @Override
    public Individual takeBuffer() {
        Individual taken = next;
        next = spare.size() == 0 ? new ArrayIndividual<>(space.blank()) : spare.removeLast();
        return taken;
    }

    @Override
    @SuppressWarnings("unchecked") // This store made the individual.
    public S solutionOf(Individual individual) {
        return ((ArrayIndividual<S>) individual).solution;
    }

    @Override
    public void release(Individual individual) {
        spare.add(individual);
    }
}
