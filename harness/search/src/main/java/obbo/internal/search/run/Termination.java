package obbo.internal.search.run;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A budget as it applies to one run.
 *
 * @param population whether the algorithm has generations of its own
 * @param replayed the stored outcome in a replay, whose evaluation count then stands in for the clock
 * @param firstOnClock the number of the evaluation at whose beginning the clock starts, or 0 to start it at once
 */
public record Termination(
        Budget budget, boolean population, @Nullable Outcome replayed, int firstOnClock) {
    OptionalLong plannedEvaluations() {
        long planned = Math.min(byEvaluations(), byGenerations());
        return planned == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(planned);
    }

    TimeSteps startTimeSteps() {
        return new TimeSteps(
                replayed == null ? List.of() : Objects.requireNonNullElse(replayed.timeSteps(), List.of()));
    }

    /** So many evaluations, the reason that a run has ended if it spends them, and any seconds. */
    record Limit(
            long evaluations,
            StopReason whenSpent,
            @Nullable Double seconds) {}

    Termination withPopulation() {
        return new Termination(budget, true, replayed, firstOnClock);
    }

    Limit limit() {
        long most = plannedEvaluations().orElse(Long.MAX_VALUE);
        StopReason whenSpent = byGenerations() < byEvaluations() ? StopReason.GENERATIONS : StopReason.EVALUATIONS;
        if (replayed == null || budget.seconds() == null) {
            return new Limit(most, whenSpent, budget.seconds());
        }
        // A run that ended on time ends at the same count. Any other gets one evaluation more. That lets it end
        // for its own reason again, and is still a limit if the replay takes another course.
        long spent = replayed.evaluations() + (replayed.stop() == StopReason.SECONDS ? 0 : 1);
        return spent < most ? new Limit(spent, StopReason.SECONDS, null) : new Limit(most, whenSpent, null);
    }

    private long byEvaluations() {
        Long evaluations = budget.evaluations();
        return evaluations == null ? Long.MAX_VALUE : evaluations;
    }

    private long byGenerations() {
        Long generations = budget.generations();
        return population || generations == null
                ? Long.MAX_VALUE
                : Math.max(1, generations * RunContext.EVALUATIONS_PER_GENERATION);
    }
}
