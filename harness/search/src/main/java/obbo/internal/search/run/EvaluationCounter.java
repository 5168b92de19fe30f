package obbo.internal.search.run;

import java.util.concurrent.CancellationException;
import obbo.internal.problems.util.Alarm;
import org.jspecify.annotations.Nullable;

/**
 * Counts evaluations and ends a run. It is the only code in a run that looks at the clock, and it ends a run on time only
 * before the run has learnt that it may go on from the present count. So such a run behaves exactly like one whose evaluations
 * ran out at that count.
 */
final class EvaluationCounter implements AutoCloseable {
    private static final long POLL_NANOS = 200_000;
    private static final long LONGEST_STRIDE = 1024;
    private static final long SHORTEST_ALARM_NANOS = 1_000_000;

    private final long mostNanos;
    private final TimeSteps timeSteps;
    private final long firstOnClock;
    private long mostEvaluations;
    private StopReason whenSpent;
    private long start = System.nanoTime();
    private boolean started;
    private long lastPoll;
    private long stride = 1;
    private long nextPoll = 1;
    private long evaluations;
    /** The count at which the run last asked whether it may go on. */
    private long askedAt;

    private @Nullable StopReason stop;
    /** The stride follows the pace so far, and evaluations may turn slow at any time. */
    private @Nullable Alarm alarm;

    private volatile boolean rang;

    /** Takes the number of the evaluation at whose beginning the clock starts, or 0 to start it now. */
    EvaluationCounter(Termination.Limit limit, TimeSteps timeSteps, long firstOnClock) {
        this.timeSteps = timeSteps;
        mostEvaluations = limit.evaluations();
        whenSpent = limit.whenSpent();
        Double seconds = limit.seconds();
        mostNanos = seconds == null ? Long.MAX_VALUE : (long) (seconds * 1e9);
        this.firstOnClock = firstOnClock;
        if (firstOnClock == 0) {
            startClock();
        }
    }

    private void startClock() {
        started = true;
        start = System.nanoTime();
        lastPoll = start;
        if (mostNanos < Long.MAX_VALUE) {
            // Rounded up, so that a ring follows the end of the budget at once.
            alarm = new Alarm(
                    Math.max(SHORTEST_ALARM_NANOS, Math.ceilDiv(mostNanos, TimeSteps.STEPS)), () -> rang = true);
        }
    }

    /** Counts evaluations, and tells whether the budget covered them. The clock is read only every so often. */
    boolean spend(long count) {
        if (rang) {
            nextPoll = 0;
            stopIfLate();
        }
        if (stop != null) {
            return false;
        }
        evaluations += count;
        return evaluations < nextPoll || poll();
    }

    boolean running() {
        if (rang) {
            stopIfLate();
        }
        askedAt = evaluations;
        return stop == null;
    }

    private void stopIfLate() {
        if (askedAt < evaluations && System.nanoTime() - start >= mostNanos) {
            end(StopReason.SECONDS);
        }
    }

    /** Checks the limits, and sets the stride so that the next look comes in about {@link #POLL_NANOS}. */
    private boolean poll() {
        if (!started && evaluations >= firstOnClock) {
            startClock();
        }
        if (evaluations >= mostEvaluations) {
            boolean covered = evaluations == mostEvaluations;
            evaluations = mostEvaluations;
            stop = whenSpent;
            return covered;
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (!started) {
            return true;
        }
        rang = false;
        long now = System.nanoTime();
        timeSteps.passed((double) (now - start) / (double) mostNanos, evaluations);
        if (now - start >= mostNanos) {
            stop = StopReason.SECONDS;
        }
        stride = now - lastPoll < POLL_NANOS ? Math.min(2 * stride, LONGEST_STRIDE) : Math.max(1, stride / 4);
        lastPoll = now;
        nextPoll = Math.min(evaluations + stride, mostEvaluations);
        return true;
    }

    void end(StopReason reason) {
        if (stop == null) {
            stop = reason;
        }
    }

    /** Takes a limit with as many evaluations as before, or more. */
    void limitTo(Termination.Limit limit) {
        mostEvaluations = limit.evaluations();
        whenSpent = limit.whenSpent();
    }

    long left() {
        return stop == null ? mostEvaluations - evaluations : 0;
    }

    long evaluations() {
        return evaluations;
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    @Nullable
    StopReason stop() {
        return stop;
    }

    @Override
    public void close() {
        if (alarm != null) {
            alarm.close();
        }
    }
}
