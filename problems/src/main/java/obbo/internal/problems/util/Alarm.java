package obbo.internal.problems.util;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Rings at even intervals, so that busy code can learn that time has passed without reading the clock. */
public final class Alarm implements AutoCloseable {
    private static final ScheduledThreadPoolExecutor TIMER = new ScheduledThreadPoolExecutor(
            1, Thread.ofPlatform().daemon().name("obbo-alarm").factory());

    static {
        TIMER.setRemoveOnCancelPolicy(true);
    }

    private final Future<?> ringing;

    /** Takes what to do at each ring, which is done on another thread. */
    public Alarm(long intervalNanos, Runnable ring) {
        ringing = TIMER.scheduleAtFixedRate(ring, intervalNanos, intervalNanos, TimeUnit.NANOSECONDS);
    }

    @Override
    public void close() {
        ringing.cancel(false);
    }
}
