package obbo.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Json;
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
    private @Nullable String indicator;
    private final Map<String, String> reading = new TreeMap<>();
    private boolean maximize;

    private TableAnalysis(List<Path> sources) {
        this.sources = sources;
    }

    /** Starts from tables or other tools' folders. */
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

    /** Names the rows to judge, if a column names several indicators or statistics. */
    public TableAnalysis indicator(String name) {
        indicator = name;
        return this;
    }

    /** States what a table leaves open, as {@code --read} does. */
    public TableAnalysis read(String key, String value) {
        reading.put(key, value);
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
                new ImportOptions(maximize, baseline, column, indicator, null, Tolerances.DEFAULT, reading, false);
        return FinishedStudy.of(
                Analysis.write(sources, folder, options, told -> {}, TableAnalysis::calls), List.of(), folder);
    }

    /** Spells the calls that a refusal suggests. */
    private static String calls(Map<String, String> options) {
        return options.entrySet().stream()
                .map(option -> (option.getKey().startsWith("--")
                                ? "." + option.getKey().substring(2) + "("
                                : ".read(\"" + option.getKey() + "\", ")
                        + Json.MAPPER.writeValueAsString(option.getValue()) + ")")
                .collect(Collectors.joining());
    }
}
