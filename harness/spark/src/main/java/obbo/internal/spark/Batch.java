package obbo.internal.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import obbo.internal.experiment.plan.Json;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.experiment.schedule.RunExecutor;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;

/**
 * A Spark task: it makes the first of its runs, as many as it starts within a second, and returns their records. So
 * short runs share the cost of a task, and the record of a long one is not held back. Both travel as JSON.
 */
final class Batch implements FlatMapFunction<Iterator<byte[]>, byte[]> {
    private static final long NANOS = 1_000_000_000;

    private final Broadcast<BroadcastFiles> broadcastFiles;

    Batch(Broadcast<BroadcastFiles> broadcastFiles) {
        this.broadcastFiles = broadcastFiles;
    }

    @Override
    public Iterator<byte[]> call(Iterator<byte[]> specs) {
        RunExecutor runExecutor = broadcastFiles.value().runExecutor();
        List<byte[]> records = new ArrayList<>();
        long start = System.nanoTime();
        do {
            RunSpec spec = Json.MAPPER.readValue(specs.next(), RunSpec.class);
            records.add(Json.MAPPER.writeValueAsBytes(runExecutor.run(spec)));
            // A run that Spark cut short is no failure, so its record must not arrive.
            TaskContext.get().killTaskIfInterrupted();
        } while (specs.hasNext() && System.nanoTime() - start < NANOS);
        return records.iterator();
    }
}
