package obbo.internal.search.algorithm;

import obbo.api.search.DirectAlgorithm;
import obbo.api.search.Run;
import obbo.internal.search.run.RunContext;

/** Independent uniform solutions: the baseline that every search has to beat. */
record RandomSearch<S>(Class<S> solutionType) implements DirectAlgorithm<S> {
    @Override
    public String name() {
        return "random-search";
    }

    @Override
    public void search(Run<S> run) {
        // This draws into one array and gives up on a cost above the best, which Run.evaluate cannot.
        RunContext<S> context = (RunContext<S>) run;
        S solution = context.space().blank();
        while (run.spend(1)) {
            context.space().randomize(solution, run.random());
            context.measure(solution, run.best());
        }
    }
}
