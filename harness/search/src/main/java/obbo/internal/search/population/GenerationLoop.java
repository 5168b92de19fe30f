package obbo.internal.search.population;

import java.util.OptionalInt;
import java.util.function.Consumer;
import obbo.api.search.Population;
import obbo.internal.search.run.RunContext;
import obbo.internal.search.run.TraceRow;
import org.jspecify.annotations.Nullable;

/** The loop of every algorithm with a population: Algorithm 3 of the paper. */
public record GenerationLoop<S>(
        RunContext<S> run,
        Evolution<S> evolution,
        @Nullable OppositionStep<S> step,
        @Nullable Consumer<TraceRow> trace) {
    /** To be raised whenever a change in this package changes a seed's result. */
    public static final int REVISION = 1;

    /** Takes the first population to the end of the budget. */
    public void evolve(String algorithm) {
        endGeneration();
        if (!run.running()) {
            return;
        }
        Runnable generation = evolution.generation();
        while (run.nextGeneration()) {
            long spent = run.evaluations();
            generation.run();
            if (run.evaluations() == spent) {
                throw new IllegalStateException(algorithm + " offered no child in a whole generation");
            }
            run.finishGeneration();
            endGeneration();
        }
    }

    private void endGeneration() {
        OptionalInt kept = step == null ? OptionalInt.empty() : step.takeIfDue(evolution);
        if (trace != null) {
            trace.accept(row(kept));
        }
    }

    private TraceRow row(OptionalInt kept) {
        Population<S> population = evolution.population();
        double costs = 0;
        double distances = 0;
        for (int rank = 0; rank < population.size(); rank++) {
            costs += population.cost(rank);
            distances += run.space().distance(population.get(rank), population.get(0));
        }
        return new TraceRow(
                run.generation(),
                run.toValue(run.best()),
                population.size() == 0 ? null : run.toValue(costs / population.size()),
                distances / Math.max(1, population.size() - 1),
                run.evaluations(),
                kept.isPresent(),
                kept.orElse(0));
    }
}
