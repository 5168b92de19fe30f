package obbo.internal.experiment.plan;

import java.util.Objects;
import java.util.stream.Collectors;
import obbo.internal.program.Sessions;
import obbo.internal.search.run.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A line of the journal: a run with its outcome, or with the stack trace of its failure. A line with neither begins a
 * new attempt, and so retires the lines of earlier ones.
 *
 * @param attempt how often {@code --fresh} has begun this run anew, or null for never
 * @param seconds wall time
 * @param transcript what its programs printed, and the versions that they used
 */
public record RunRecord(
        RunSpec spec,
        String revision,
        @Nullable Integer attempt,
        double seconds,
        @Nullable Outcome outcome,
        @Nullable String failure,
        Sessions.@Nullable Transcript transcript) {

    private static final int MOST_LINES = 80;

    public RunRecord(
            RunSpec spec,
            String revision,
            @Nullable Integer attempt,
            double seconds,
            @Nullable Outcome outcome,
            @Nullable String failure) {
        this(spec, revision, attempt, seconds, outcome, failure, null);
    }

    public static RunRecord retiring(RunSpec spec, String revision, int attempt) {
        return new RunRecord(spec, revision, attempt, 0, null, null);
    }

    public RunRecord inAttempt(int number) {
        return new RunRecord(spec, revision, number == 0 ? null : number, seconds, outcome, failure, transcript);
    }

    public RunRecord named(String variant) {
        return new RunRecord(
                spec.asVariant(variant, spec.settings()), revision, attempt, seconds, outcome, failure, transcript);
    }

    /** Returns the outcome of a run that is known to have finished. */
    public Outcome result() {
        return Objects.requireNonNull(outcome);
    }

    /** Returns the failure without its stack: the message, which for a program holds its last lines. */
    public String message() {
        return String.valueOf(failure)
                .lines()
                .takeWhile(line -> !line.startsWith("\tat "))
                .limit(MOST_LINES)
                .collect(Collectors.joining("\n"));
    }

    /** Returns the first line of the failure. */
    public String cause() {
        return String.valueOf(failure).lines().findFirst().orElse("");
    }
}
