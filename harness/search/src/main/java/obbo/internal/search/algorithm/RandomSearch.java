package obbo.internal.search.algorithm;

import obbo.api.search.DirectAlgorithm;
import obbo.api.search.Run;
import obbo.internal.search.run.Representation;
import obbo.internal.search.run.RunContext;

/** Independent uniform solutions: the baseline that every search has to beat. */
record RandomSearch<S>(Class<S> solutionType) implements DirectAlgorithm<S> {
    @Override
    public String name() {
        return "random-search";
    }

    @Override
    public void search(Run<S> run) {
        // The representation draws into one array and gives up on a cost above the best, which Run.evaluate cannot.
        Representation<S> representation = ((RunContext<S>) run).representation();
        S solution = representation.blank();
        while (run.spend(1)) {
            representation.randomize(solution, run.random());
            run.found(solution, representation.cost(solution, run.best()));
        }
    }
}
