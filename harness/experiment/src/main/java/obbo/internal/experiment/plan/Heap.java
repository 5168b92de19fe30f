package obbo.internal.experiment.plan;

import java.util.function.LongFunction;
import obbo.internal.problems.util.Invocation;

/**
 * The memory of the process that makes the runs.
 *
 * @param option spells what gives it so many gigabytes
 */
public record Heap(long bytes, LongFunction<String> option) {
    public static Heap ofThisProcess() {
        return new Heap(Runtime.getRuntime().maxMemory(), Invocation.current()::heapOption);
    }
}
