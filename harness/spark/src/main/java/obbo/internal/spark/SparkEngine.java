package obbo.internal.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import obbo.internal.experiment.plan.Json;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.experiment.schedule.Engine;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.AsyncRDDActions;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.util.Try;

/**
 * Makes each {@link Batch} a Spark job of its own, and keeps a few more of them submitted than the cluster has cores.
 * So records come back while the grid runs, and the driver's memory follows the cluster and not the grid. Spark repeats
 * the tasks of a lost executor.
 */
final class SparkEngine implements Engine {
    private static final int LARGEST_BATCH = 1024;

    private record Returned(List<RunSpec> sent, Try<Seq<byte[]>> records) {}

    private final SparkConf conf;
    private final JavaSparkContext context;
    private final Batch task;
    private final BlockingQueue<Returned> returned = new LinkedBlockingQueue<>();
    private final Deque<RunSpec> handedBack = new ArrayDeque<>();
    private final Deque<byte[]> records = new ArrayDeque<>();
    private List<RunSpec> specs = List.of();
    private int next;
    private int submitted;
    private int batchSize = 1;

    SparkEngine(SparkConf conf, BroadcastFiles broadcastFiles) {
        this.conf = conf;
        try {
            context = new JavaSparkContext(conf);
            String own = Batch.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toString();
            // spark-submit has sent this jar already, but the setting spark.jars lists only others.
            if (context.jars().stream().noneMatch(jar -> jar.endsWith(own.substring(own.lastIndexOf('/'))))) {
                context.addJar(own);
            }
            task = new Batch(context.broadcast(broadcastFiles));
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            throw failure("cannot start Spark", e);
        }
    }

    @Override
    public void submit(List<RunSpec> more) {
        specs = more;
        next = 0;
    }

    @Override
    public @Nullable RunRecord poll(Duration wait) throws InterruptedException {
        if (records.isEmpty()) {
            if (returned.isEmpty()) {
                fill();
            }
            Returned batch = returned.poll(wait.toNanos(), TimeUnit.NANOSECONDS);
            if (batch == null) {
                return null;
            }
            receive(batch);
        }
        return Json.MAPPER.readValue(records.remove(), RunRecord.class);
    }

    private void fill() {
        try {
            int wanted = 2 * context.defaultParallelism();
            for (int left = left(); submitted < wanted && left > 0; left = left()) {
                // Batches shrink towards the end, so that no core waits while another holds many runs.
                submitJob(Math.clamp(left / wanted, 1, batchSize));
            }
        } catch (IllegalStateException e) {
            throw failure("Spark has stopped", "the master did not answer, or ended the job", e);
        }
    }

    private int left() {
        return handedBack.size() + specs.size() - next;
    }

    private void submitJob(int size) {
        List<RunSpec> sent = new ArrayList<>();
        while (sent.size() < size) {
            sent.add(handedBack.isEmpty() ? specs.get(next++) : handedBack.remove());
        }
        JavaRDD<byte[]> job = context.parallelize(
                        sent.stream().map(Json.MAPPER::writeValueAsBytes).toList(), 1)
                .mapPartitions(task);
        // Only Scala's future calls back when it is done.
        new AsyncRDDActions<>(job.rdd(), job.classTag())
                .collectAsync()
                .onComplete(result -> returned.add(new Returned(sent, result)), ExecutionContext.global());
        submitted++;
    }

    private void receive(Returned batch) {
        submitted--;
        if (batch.records().isFailure()) {
            throw failure("Spark gave up", batch.records().failed().get());
        }
        List<byte[]> made = CollectionConverters.asJava(batch.records().get());
        records.addAll(made);
        batch.sent().subList(made.size(), batch.sent().size()).reversed().forEach(handedBack::addFirst);
        batchSize = Math.min(LARGEST_BATCH, made.size() < batch.sent().size() ? made.size() : 2 * made.size());
    }

    private UncheckedIOException failure(String what, Throwable cause) {
        return failure(
                what, String.valueOf(cause.getMessage()).lines().findFirst().orElse(""), cause);
    }

    private UncheckedIOException failure(String what, String why, Throwable cause) {
        return new UncheckedIOException(
                what + " (master " + conf.get("spark.master") + "): " + why, new IOException(cause));
    }

    @Override
    public void close() {
        context.close();
    }
}
