package obbo.internal.problems.family;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import obbo.api.problem.BestKnown;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;

/**
 * Benchmark problems that are made from the numbers in their name, and perhaps from data files that obbo does not ship.
 */
public interface BenchmarkSeries {
    NamePattern pattern();

    /** Tells whether its names win over a plug-in's and a file's, as obbo 1.0 promised of its own. No later series does. */
    default boolean comesFirst() {
        return false;
    }

    /** Says in a few words what the numbers may be, and where the problems come from. */
    String summary();

    /**
     * Makes the problem with the numbers of a name.
     *
     * @param files lists the files in the instance folders and the cache
     */
    Parsed generate(long[] numbers, Input input, Supplier<List<Path>> files);

    /** Returns the value that all its problems share, if there is one. */
    default Optional<BestKnown> bestKnown() {
        return Optional.empty();
    }

    /** Returns the archive of its data files, if it needs any. */
    default Optional<DataArchive> archive() {
        return Optional.empty();
    }

    /** Says which data a problem lacks and how to get them. Damaged data and wrong numbers are left to {@link #generate}. */
    default Optional<String> missingData(long[] numbers, Supplier<List<Path>> files) {
        return Optional.empty();
    }

    /** Tells whether data for any of its problems are among the files. */
    default boolean hasAnyData(Supplier<List<Path>> files) {
        return true;
    }
}
