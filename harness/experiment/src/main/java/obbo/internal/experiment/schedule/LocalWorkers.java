package obbo.internal.experiment.schedule;

import java.util.function.Consumer;
import obbo.internal.experiment.grid.Prepared;
import obbo.internal.experiment.plan.Heap;
import obbo.internal.problems.util.Numbers;

/** This machine's threads, but no more of them than the heap has room for. */
public record LocalWorkers(int threads) implements Workers {
    @Override
    public Heap heap() {
        return Heap.ofThisProcess();
    }

    @Override
    public String admit(Prepared grid, Consumer<String> notes) {
        if (grid.runsThatFit() < threads) {
            notes.accept("the heap holds only " + grid.runsThatFit()
                    + " of the largest runs at once, so that many threads are used");
        }
        return Numbers.count(threadsFor(grid), "thread");
    }

    @Override
    public Engine start(Prepared grid, RunExecutor executor) {
        return new VirtualThreads(threadsFor(grid), executor);
    }

    private int threadsFor(Prepared grid) {
        return Math.min(threads, grid.runsThatFit());
    }
}
