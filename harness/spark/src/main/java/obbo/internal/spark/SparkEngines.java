package obbo.internal.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.grid.Prepared;
import obbo.internal.experiment.plan.Heap;
import obbo.internal.experiment.schedule.ClusterEngines;
import obbo.internal.experiment.schedule.Engine;
import obbo.internal.experiment.schedule.RunExecutor;
import obbo.internal.experiment.schedule.Workers;
import org.apache.spark.SparkConf;
import org.apache.spark.network.util.JavaUtils;
import org.jspecify.annotations.Nullable;

/** The service behind {@code --engine spark}. Spark's settings come from system properties, as spark-submit sets them. */
public final class SparkEngines implements ClusterEngines {
    @Override
    public String name() {
        return "spark";
    }

    @Override
    public Workers workers(@Nullable String master, List<Path> plugins) {
        return new Cluster(configuration(master), plugins);
    }

    private record Cluster(SparkConf conf, List<Path> plugins) implements Workers {
        @Override
        public Heap heap() {
            if (isLocal(conf)) {
                return Heap.ofThisProcess();
            }
            String size =
                    conf.get("spark.executor.memory", System.getenv().getOrDefault("SPARK_EXECUTOR_MEMORY", "1g"));
            try {
                return new Heap(
                        JavaUtils.byteStringAsMb(size) << 20,
                        gigabytes -> "Spark's setting spark.executor.memory=" + gigabytes + "g");
            } catch (IllegalArgumentException e) {
                throw new BadInputException(
                        "spark.executor.memory is '" + size + "', but must be a size such as 4g", e);
            }
        }

        @Override
        public String admit(Prepared grid, Consumer<String> notes) {
            if (!grid.programs().isEmpty()) {
                throw new BadInputException(
                        "--engine spark starts no programs, since obbo can neither install their interpreters on the workers nor end them when a worker is lost; use shards or Slurm");
            }
            return "spark";
        }

        @Override
        public Engine start(Prepared grid, RunExecutor executor) {
            return new SparkEngine(conf, new BroadcastFiles(grid, executor.folder(), plugins));
        }
    }

    private static boolean isLocal(SparkConf conf) {
        return conf.get("spark.master").matches("local(\\[.*])?");
    }

    private static SparkConf configuration(@Nullable String master) {
        SparkConf conf = new SparkConf()
                // Without this setting, Spark's default parallelism is the number of cores, which the engine keeps
                // busy.
                .remove("spark.default.parallelism")
                .setIfMissing("spark.app.name", "obbo")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        if (master != null) {
            conf.setMaster(master);
        } else if (!conf.contains("spark.master")) {
            throw new BadInputException("--engine spark needs --master, such as spark://HOST:7077 or 'local[4]'");
        }
        if (isLocal(conf)) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        if (conf.contains("spark.app.submitTime")) {
            // Under spark-submit, each task would log a dozen lines.
            conf.setIfMissing("spark.log.level", "WARN");
        }
        return conf;
    }
}
