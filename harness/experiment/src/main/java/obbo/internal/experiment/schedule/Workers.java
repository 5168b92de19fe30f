package obbo.internal.experiment.schedule;

import java.util.function.Consumer;
import obbo.internal.experiment.grid.Prepared;
import obbo.internal.experiment.plan.Heap;

/** Where runs are made: on this machine's threads, or on a cluster. */
public interface Workers {
    /** Returns the heap in which a run would be made. */
    Heap heap();

    /** Refuses a grid that cannot run here, or warns of what limits it. Returns what would run it, such as "2 threads". */
    String admit(Prepared grid, Consumer<String> notes);

    /** Starts an engine for runs on a grid's instances. */
    Engine start(Prepared grid, RunExecutor executor);
}
