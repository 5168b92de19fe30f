package obbo.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import obbo.api.problem.BadInputException;
import obbo.api.search.Setting;
import obbo.internal.problems.util.Spelling;
import obbo.internal.report.imported.Analysis;
import obbo.internal.report.imported.ImportOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        description = {
            "Write the tables, verdicts and report for results that other tools made.",
            "It reads a long table (instance, algorithm, value), a wide one (an instance a row, an algorithm a column),"
                    + " jMetal's QualityIndicatorSummary.csv, and IOHprofiler folders."
        },
        footer = "%nExample: obbo analyze results.csv --baseline GA --out out/theirs")
final class AnalyzeCommand implements Runnable {
    private static final Setting OPTIMUM = Setting.real("--optimum", 0, -1e300, 1e300, "");
    private static final Setting DECIMAL = Setting.choice("decimal", "point", List.of("point", "comma"), "");
    private static final List<String> READ_KEYS = List.of(DECIMAL.name(), "encoding", "sheet");

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A table, or an IOHprofiler folder.")
    private List<Path> sources;

    @Option(names = "--out", paramLabel = "DIR", order = 1, description = "Where to write; default out/NAME-analysis.")
    private @Nullable Path out;

    @Option(
            names = "--baseline",
            paramLabel = "NAME",
            order = 2,
            description = "The algorithm to compare the others with; default the first.")
    private @Nullable String baseline;

    @Option(
            names = {"--maximize", "--maximise"},
            order = 3,
            description = "Higher values are better.")
    private boolean maximize;

    @Option(
            names = "--value",
            paramLabel = "COLUMN",
            order = 4,
            description = "The column to judge, if there are several.")
    private @Nullable String value;

    @Option(
            names = "--indicator",
            paramLabel = "NAME",
            order = 5,
            description = "Which of jMetal's indicators to judge.")
    private @Nullable String indicator;

    @Option(
            names = "--optimum",
            paramLabel = "X",
            order = 6,
            description = "The optimum of every instance that has none in the files; 0 if the values are errors.")
    private @Nullable String optimum;

    @Option(
            names = "--read",
            paramLabel = "KEY=VALUE",
            order = 89,
            description = "decimal=point, decimal=comma, encoding=NAME or sheet=NAME, where a table leaves that open.")
    private List<String> assignments = new ArrayList<>();

    @Mixin
    private ToleranceOptions tolerances;

    @Mixin
    private CommonOptions common;

    @Override
    public void run() {
        ImportOptions options = new ImportOptions(
                maximize,
                baseline,
                value,
                indicator,
                optimum == null ? null : Double.valueOf(OPTIMUM.canonical(optimum)),
                tolerances.tolerances(),
                reading(),
                tolerances.byCurve());
        Path folder = out != null ? out : Analysis.usualFolder(sources);
        Console console = common.console();
        ReportCommand.show(Analysis.write(sources, folder, options, console::progress), folder, console);
    }

    private Map<String, String> reading() {
        Map<String, String> reading = new TreeMap<>();
        for (String assignment : assignments) {
            Map.Entry<String, String> option = VariantOptions.split("--read", assignment);
            String key = option.getKey();
            if (!READ_KEYS.contains(key)) {
                throw new BadInputException("--read has no key '" + key + "' here; " + Spelling.hint(key, READ_KEYS));
            }
            reading.put(key, key.equals(DECIMAL.name()) ? DECIMAL.canonical(option.getValue()) : option.getValue());
        }
        return reading;
    }
}
