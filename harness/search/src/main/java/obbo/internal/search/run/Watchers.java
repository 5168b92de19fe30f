package obbo.internal.search.run;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import obbo.api.search.Population;

/** Several watchers of one run. */
public record Watchers(List<Watcher> all) implements Watcher {
    @Override
    public void begun(RunContext<?> run) {
        all.forEach(each -> each.begun(run));
    }

    @Override
    public boolean wantsEvaluations(boolean ofOpposites) {
        return all.stream().anyMatch(each -> each.wantsEvaluations(ofOpposites));
    }

    @Override
    public void evaluated(Evaluation evaluation) {
        for (Watcher each : all) {
            if (each.wantsEvaluations(evaluation.isOpposite())) {
                each.evaluated(evaluation);
            }
        }
    }

    @Override
    public void improved() {
        all.forEach(Watcher::improved);
    }

    @Override
    public void jumping(Population<?> population) {
        all.forEach(each -> each.jumping(population));
    }

    @Override
    public void generationEnded(Supplier<? extends Population<?>> population, OptionalInt kept) {
        all.forEach(each -> each.generationEnded(population, kept));
    }

    @Override
    public void ended(Outcome outcome) {
        all.forEach(each -> each.ended(outcome));
    }
}
