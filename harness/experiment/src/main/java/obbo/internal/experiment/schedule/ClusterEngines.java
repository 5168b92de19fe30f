package obbo.internal.experiment.schedule;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of cluster whose engine lives in a module of its own, and is found as a service. */
public interface ClusterEngines {
    /** Returns the value of {@code --engine}. */
    String name();

    /**
     * Returns the cluster's workers, without connecting to them yet.
     *
     * @param master the cluster's address, or null if the environment gives it
     * @param plugins the jars that must travel with the runs
     */
    Workers workers(@Nullable String master, List<Path> plugins);
}
