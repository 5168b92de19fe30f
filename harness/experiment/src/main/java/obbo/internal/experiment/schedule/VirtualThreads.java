package obbo.internal.experiment.schedule;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.plan.RunSpec;
import org.jspecify.annotations.Nullable;

/**
 * The embedded engine: a virtual thread for each run. A run starts its successor as it ends, so memory follows the
 * number of threads and not the size of the grid, and no core waits for the collector.
 *
 * <p>The JDK has a carrier for each core, and a run that sleeps or waits on a socket frees its carrier. One that reads a pipe
 * does not, so a run that talks to a program gets a platform thread. That costs little beside the program's process.
 */
final class VirtualThreads implements Engine {
    /** Finished runs that may wait for a slow disk before the engine pauses. */
    private static final int BACKLOG = 64;

    private final int threads;
    private final BlockingQueue<RunRecord> finished = new LinkedBlockingQueue<>(BACKLOG);
    private final Set<Thread> running = ConcurrentHashMap.newKeySet();
    private final RunExecutor runExecutor;
    private volatile boolean closed;
    private volatile @Nullable Throwable fault;

    VirtualThreads(int threads, RunExecutor runExecutor) {
        this.runExecutor = runExecutor;
        this.threads = threads;
    }

    @Override
    public void submit(List<RunSpec> specs) {
        AtomicInteger next = new AtomicInteger();
        for (int i = 0; i < Math.min(threads, specs.size()); i++) {
            startNext(specs, next);
        }
    }

    private void startNext(List<RunSpec> specs, AtomicInteger next) {
        int index = next.getAndIncrement();
        if (index < specs.size()) {
            Thread.Builder builder = specs.get(index).programs().isEmpty()
                    ? Thread.ofVirtual()
                    : Thread.ofPlatform().daemon();
            builder.name("obbo-run-" + index)
                    .uncaughtExceptionHandler((thread, e) -> fault = e)
                    .start(() -> run(index, specs, next));
        }
    }

    private void run(int index, List<RunSpec> specs, AtomicInteger next) {
        running.add(Thread.currentThread());
        try {
            if (closed) {
                return;
            }
            RunRecord record = runExecutor.run(specs.get(index));
            // A run cut short by close() is no failure, and an interrupt of a plug-in's own must not lose a record.
            Thread.interrupted();
            if (!closed) {
                finished.put(record);
                startNext(specs, next);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            running.remove(Thread.currentThread());
        }
    }

    @Override
    public @Nullable RunRecord poll(Duration wait) throws InterruptedException {
        RunRecord record = finished.poll(wait.toNanos(), TimeUnit.NANOSECONDS);
        if (record == null && fault != null) {
            throw new IllegalStateException("a run could not be started", fault);
        }
        return record;
    }

    @Override
    public void close() {
        closed = true;
        running.forEach(Thread::interrupt);
    }
}
