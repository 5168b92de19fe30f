package obbo.internal.app;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import obbo.api.search.DirectAlgorithm;
import obbo.api.search.Run;
import obbo.api.search.Setting;

/** A random search that counts how often it was started, which tells what was made anew and what was reused. */
final class Counting implements DirectAlgorithm<int[]> {
    static final Setting EFFORT = Setting.whole("effort", 1, 1, 50, "How many solutions it tries.");

    final AtomicInteger searches = new AtomicInteger();

    /** The number of the search from which on each one waits until it is interrupted. */
    volatile int hangsFrom = Integer.MAX_VALUE;

    @Override
    public String name() {
        return "counting";
    }

    @Override
    public Class<int[]> solutionType() {
        return int[].class;
    }

    @Override
    public List<Setting> settings() {
        return List.of(EFFORT);
    }

    @Override
    public void search(Run<int[]> run) {
        if (searches.incrementAndGet() >= hangsFrom) {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        }
        for (int i = 0; i < run.settings().whole(EFFORT); i++) {
            run.evaluate(run.randomSolution());
        }
    }
}
