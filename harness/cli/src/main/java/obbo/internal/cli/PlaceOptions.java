package obbo.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.schedule.ClusterEngines;
import obbo.internal.experiment.schedule.LocalWorkers;
import obbo.internal.experiment.schedule.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results go, where the runs are made, and whether stored ones count. */
final class PlaceOptions {
    private static final int MOST_THREADS = 4096;
    private static final String LOCAL = "local";

    @Option(names = "--out", paramLabel = "DIR", order = 1, description = "The result folder; default out/NAME.")
    @Nullable
    Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 4,
            description = "Runs in progress at once; default the number of cores. Raise it for runs that wait.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--fresh", order = 29, description = "Make every run anew; the journal keeps the old ones.")
    boolean fresh;

    @Option(names = "--dry-run", order = 30, description = "Check the input and show what would run; write nothing.")
    boolean dryRun;

    @Option(names = "--engine", paramLabel = "NAME", order = 34, description = "local (the default) or spark.")
    private String engine = LOCAL;

    @Option(names = "--master", paramLabel = "URL", order = 35, description = "The Spark master.")
    private @Nullable String master;

    Workers workers(List<Path> plugins) {
        if (!engine.equals(LOCAL)) {
            return cluster().workers(master, plugins);
        }
        if (master != null) {
            throw new BadInputException("--master needs --engine spark");
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads is '" + threads + "', but must be from 1 to " + MOST_THREADS);
        }
        return new LocalWorkers(threads);
    }

    private ClusterEngines cluster() {
        for (ClusterEngines engines : ServiceLoader.load(ClusterEngines.class)) {
            if (engines.name().equals(engine)) {
                return engines;
            }
        }
        throw new BadInputException(
                engine.equals("spark")
                        ? "this package has no Spark engine, since Spark is large. In a checkout of obbo's source,"
                                + " ./obbo builds it on first use; see docs/clusters.md"
                        : "--engine is '" + engine + "', but must be local or spark");
    }
}
