package obbo.internal.experiment.schedule;

import java.time.Duration;
import java.util.List;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.plan.RunSpec;
import org.jspecify.annotations.Nullable;

/** Makes runs for one result folder. The collector submits some, polls until it has their records, and may then submit more. */
public interface Engine extends AutoCloseable {
    /** Begins the runs, roughly in the order given, and returns at once. The list makes its items on demand. */
    void submit(List<RunSpec> specs);

    /** Returns a finished run, or null if none came in time. A run may come more than once. It throws if the engine cannot go on. */
    @Nullable
    RunRecord poll(Duration wait) throws InterruptedException;

    /** Gives up whatever is still running, without waiting for it. */
    @Override
    void close();
}
