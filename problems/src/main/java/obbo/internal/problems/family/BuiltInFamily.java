package obbo.internal.problems.family;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import obbo.api.problem.Problem;
import obbo.api.problem.ProblemFamily;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;

/**
 * A family that comes with obbo. Once an instance is loaded, obbo knows its family only as a {@link ProblemFamily}.
 *
 * <p>For loading, it declares formats, series and published instances in place of {@code named} and {@code read}. The catalog
 * needs these to weigh several families' claims to one file, to pass on a user's options, and to identify an instance by its
 * parsed content.
 */
public interface BuiltInFamily<P extends Problem<S>, S> extends ProblemFamily<P, S> {
    /** Says what a problem is, as in "a graph of 34 vertices and 78 edges". */
    default String describe(P problem) {
        return name() + " of size " + problem.size();
    }

    /** Says what is wrong with every solution of a cost, if anything is, as in "uses a missing road". */
    default Optional<String> flaw(P problem, double cost) {
        return Optional.empty();
    }

    /** Returns the formats of its files. */
    default List<FileFormat> formats() {
        return List.of();
    }

    /** Returns the extensions by which its files are found in a folder. Of two files of one name, the earlier is taken. */
    default List<String> extensions() {
        return List.of();
    }

    /** Returns the kind that the catalog lists for an unread file with one of those extensions. */
    default String kindOf(String extension) {
        return name();
    }

    /** Returns the instances that are made from the numbers in their names. */
    default List<BenchmarkSeries> benchmarks() {
        return List.of();
    }

    /** Returns the names that stand for several of its instances. */
    default List<Suite> suites() {
        return List.of();
    }

    /** Returns the texts of the data files that a benchmark problem needs in an instance folder, by their names. */
    default Map<String, String> dataFiles(P problem) {
        return Map.of();
    }

    /** Returns the public instances. One of any name or origin gets their best known value if it has their content. */
    default List<Published> published() {
        return List.of();
    }

    /** Returns the extension under which a fetched instance is kept. Its content is in the first of the {@link #formats}. */
    default String fetchedExtension() {
        return extensions().getFirst();
    }

    /** Reads one of its published instances, if the build has put it into the package. */
    default Optional<Parsed> packaged(Published instance, Input input) {
        return Optional.empty();
    }
}
