package obbo.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop. The process ends when the command has stored what is finished, or
 * after a short wait if it is busy elsewhere; the journal bears being cut off at any moment.
 */
final class Interruption implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 700;

    private final Thread hook;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean requested;

    /** Takes what passes the request on, for work that does not ask, and what is said before the process ends. */
    Interruption(Runnable alarm, Runnable farewell) {
        hook = new Thread(() -> {
            requested = true;
            alarm.run();
            try {
                closed.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            farewell.run();
            Runtime.getRuntime().halt(Main.INTERRUPTED);
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean requested() {
        return requested;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The hook is running already, and will end the process.
        }
    }
}
