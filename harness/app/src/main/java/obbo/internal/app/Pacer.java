package obbo.internal.app;

import java.time.Duration;
import java.util.function.LongSupplier;

/** Repeats a side task of a long job, but so seldom that it takes under a set share of the job's time. */
final class Pacer {
    /** Well under the 2% that is promised, since the task may cost more the next time. */
    private static final int TIME_FOR_EACH_SPENT = 150;

    private static final long SHORTEST_PAUSE = Duration.ofSeconds(30).toNanos();

    private final LongSupplier clock;
    private final long start;
    private long spent;
    private long due = SHORTEST_PAUSE;

    /** Takes a clock in nanoseconds. */
    Pacer(LongSupplier clock) {
        this.clock = clock;
        start = clock.getAsLong();
    }

    void runIfDue(Runnable task) {
        long before = clock.getAsLong() - start;
        if (before >= due) {
            task.run();
            long after = clock.getAsLong() - start;
            spent += after - before;
            due = Math.max(after + SHORTEST_PAUSE, TIME_FOR_EACH_SPENT * spent);
        }
    }
}
