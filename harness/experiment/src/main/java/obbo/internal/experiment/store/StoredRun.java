package obbo.internal.experiment.store;

import java.util.Objects;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.search.run.Curve;
import obbo.internal.search.run.OppositeCounts;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.run.StopReason;
import org.jspecify.annotations.Nullable;

/** A finished run without its solution, which is small enough to hold for a whole instance. Runs count from 1. */
public record StoredRun(
        String id,
        int run,
        long seed,
        double best,
        long evaluations,
        long generations,
        StopReason stop,
        Curve curve,
        OppositeCounts opposites,
        long clipped,
        @Nullable Boolean mirrored,
        double seconds) {
    public static StoredRun of(RunSpec spec, Outcome outcome, double seconds) {
        return new StoredRun(
                spec.id(),
                spec.run(),
                spec.seed(),
                outcome.best(),
                outcome.evaluations(),
                outcome.generations(),
                outcome.stop(),
                outcome.curve(),
                outcome.opposites(),
                Objects.requireNonNullElse(outcome.clipped(), 0L),
                outcome.mirrored(),
                seconds);
    }
}
