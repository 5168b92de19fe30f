package obbo.internal.problems.family;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import obbo.api.problem.BestKnown;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;

/**
 * Benchmark problems that are made from the numbers in their name, and perhaps from data files that obbo does not ship. Unlike
 * the names of a {@link GeneratedSeries}, these yield to a plug-in's problem and to a user's file.
 */
public interface BenchmarkSeries {
    NamePattern pattern();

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
