package obbo.internal.report.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.LongStream;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import org.jspecify.annotations.Nullable;

/** What a curve is drawn against. */
public enum Axis {
    GENERATION(0),
    EVALUATION(1);

    private static final int EVEN_STEPS = 100;
    private static final int LOG_STEPS = 50;

    private final long first;

    Axis(long first) {
        this.first = first;
    }

    /** Returns the evaluations, unless an instance has curves and does not count them, as other tools' results may. */
    public static Axis of(InstanceResults instance) {
        return instance.cells().stream().anyMatch(GENERATION::covers)
                        && instance.cells().stream().noneMatch(EVALUATION::covers)
                ? GENERATION
                : EVALUATION;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the steps for all variants of an instance: some evenly spaced, and some that suit a log axis. */
    public long[] steps(InstanceResults instance) {
        long last = instance.cells().stream()
                .filter(this::covers)
                .flatMap(List::stream)
                .mapToLong(this::end)
                .max()
                .orElse(first);
        LongStream even = LongStream.rangeClosed(0, EVEN_STEPS).map(i -> Math.round((double) last * i / EVEN_STEPS));
        LongStream early = LongStream.range(0, LOG_STEPS)
                .map(i -> Math.round(StrictMath.pow((double) last, (double) i / LOG_STEPS)));
        return LongStream.concat(even, early)
                .map(step -> Math.max(first, Math.min(last, step)))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Tells whether a cell has runs, and all have a curve on this axis. */
    boolean covers(List<Observation> runs) {
        return !runs.isEmpty() && runs.stream().allMatch(run -> run.curve() != null && length(run) != null);
    }

    long end(Observation run) {
        return Objects.requireNonNull(length(run));
    }

    private @Nullable Long length(Observation run) {
        return this == GENERATION ? run.generations() : run.evaluations();
    }

    double value(Observation run, long step) {
        return this == GENERATION ? run.atGeneration(step) : run.atEvaluation(step);
    }
}
