package obbo.internal.experiment.plan;

import java.nio.file.Path;
import java.util.SortedMap;
import obbo.internal.problems.instance.InstanceRef;
import org.jspecify.annotations.Nullable;

/**
 * Where an instance comes from, in terms that hold on any machine.
 *
 * @param file the copy inside the result folder, relative to it, or null if the instance is made from its name
 * @param sha256 the digest of the parsed content
 */
public record Source(String name, @Nullable String file, SortedMap<String, String> options, String sha256) {
    public InstanceRef in(Path folder) {
        return new InstanceRef(name, file == null ? null : folder.resolve(file), options);
    }
}
