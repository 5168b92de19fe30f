package obbo.internal.problems.catalog;

import java.nio.file.Path;
import obbo.api.problem.BestKnown;
import org.jspecify.annotations.Nullable;

/**
 * A row of the catalog's listing.
 *
 * @param name an instance's name, or the pattern of a generated series, such as {@code uniform-N}
 * @param kind its family's name, or {@code atsp}; empty for a user's table, which is not read
 * @param size the number of cities or vertices; 0 for a series, and for a user's file, which is not read
 * @param bestKnown with whether it is proven, and its source
 * @param file where it is, if it is on disk
 * @param summary what the pattern of a benchmark series or a suite stands for; otherwise empty
 */
public record CatalogEntry(
        String name,
        String kind,
        int size,
        @Nullable BestKnown bestKnown,
        Availability availability,
        @Nullable Path file,
        String summary) {

    /** Where an instance comes from. */
    public enum Availability {
        BUILT_IN,
        PLUGIN,
        ON_DISK,
        TO_FETCH,
        /** The name stands for several instances. */
        SUITE
    }
}
