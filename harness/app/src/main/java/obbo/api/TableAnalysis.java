package obbo.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.report.imported.Analysis;
import obbo.internal.report.imported.ImportOptions;
import org.jspecify.annotations.Nullable;

/**
 * Judges the results of other tools, as {@code obbo analyze} does.
 *
 * <pre>{@code
 * StudyResult study = TableAnalysis.of(Path.of("results.csv")).baseline("GA").study();
 * }</pre>
 */
public final class TableAnalysis {
    private final List<Path> sources;
    private @Nullable Path out;
    private @Nullable String baseline;
    private @Nullable String column;
    private boolean maximize;

    private TableAnalysis(List<Path> sources) {
        this.sources = sources;
    }

    /** Starts from tables or IOHprofiler folders. */
    public static TableAnalysis of(Path source, Path... more) {
        return new TableAnalysis(
                Stream.concat(Stream.of(source), Stream.of(more)).toList());
    }

    /** Sets where to write; the default is {@code out/NAME-analysis}. */
    public TableAnalysis out(Path folder) {
        out = folder;
        return this;
    }

    /** Names the algorithm to compare the others with; the default is the first. */
    public TableAnalysis baseline(String name) {
        baseline = name;
        return this;
    }

    /** Names the column to judge, if there are several. */
    public TableAnalysis value(String heading) {
        column = heading;
        return this;
    }

    /** Says that higher values are better. */
    public TableAnalysis maximize() {
        maximize = true;
        return this;
    }

    /**
     * Writes the tables and the report, and returns what they say.
     *
     * @throws BadInputException if a table cannot be read
     */
    public StudyResult study() {
        Path folder = out != null ? out : Analysis.usualFolder(sources);
        ImportOptions options =
                new ImportOptions(maximize, baseline, column, null, null, Tolerances.DEFAULT, Map.of(), false);
        return FinishedStudy.of(Analysis.write(sources, folder, options, reading -> {}), List.of(), folder);
    }
}
