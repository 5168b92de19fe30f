package obbo.internal.problems.instance;

import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to load an instance again, here or on another machine.
 *
 * @param name the catalog's spelling of a built-in or generated instance, or a file's name without its extension
 * @param file the file to read, or null for an instance that is made from its name
 * @param options how to read it, such as {@code distance: euclidean}
 */
public record InstanceRef(String name, @Nullable Path file, SortedMap<String, String> options) {
    public InstanceRef {
        options = Collections.unmodifiableSortedMap(new TreeMap<>(options));
    }
}
