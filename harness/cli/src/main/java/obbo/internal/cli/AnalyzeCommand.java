package obbo.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import obbo.api.search.Setting;
import obbo.internal.experiment.plan.Json;
import obbo.internal.problems.util.Invocation;
import obbo.internal.report.imported.Analysis;
import obbo.internal.report.imported.ImportOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "analyze",
        description = {
            "Write the tables, verdicts and report for results that other tools made.",
            "It reads long and wide tables, and the files of CEC competitions, COCO, EvoloPy, IOHprofiler, jMetal, mealpy and SAES."
                    + " Where a table is unclear, it prints a command for each likely reading."
        },
        footer = "%nExample: obbo analyze results.csv --baseline GA --out out/theirs")
final class AnalyzeCommand implements Runnable {
    private static final Setting OPTIMUM = Setting.real("--optimum", 0, -1e300, 1e300, "");

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A table, or a tool's folder.")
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
            description = "The rows to judge, if a column names indicators or statistics.")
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
            description =
                    "What a table leaves open, such as instance=COLUMN, algorithm=A+B, rows=runs, columns=algorithms,"
                            + " files=instances, ignore=NAME, decimal=comma or sheet=NAME.")
    private List<String> assignments = new ArrayList<>();

    @Spec
    private CommandSpec spec;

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
        ReportCommand.show(Analysis.write(sources, folder, options, console::progress, this::command), folder, console);
    }

    /** Spells this command with more options. Of two that set the same key, the later counts. */
    private String command(Map<String, String> more) {
        if (System.getenv("OBBO_CALLER") != null) {
            return call(more);
        }
        List<String> words =
                new ArrayList<>(spec.root().commandLine().getParseResult().originalArgs());
        List<String> added = new ArrayList<>();
        more.forEach((key, text) -> added.addAll(option(key, text)));
        words.addAll(words.contains("--") ? words.indexOf("--") : words.size(), added);
        return Invocation.current().command(words);
    }

    private static List<String> option(String key, String text) {
        if (!key.startsWith("--")) {
            return List.of("--read", key + "=" + text);
        }
        // A value that begins with a dash would pass for a flag.
        return text.startsWith("-") ? List.of(key + "=" + text) : List.of(key, text);
    }

    /** The Python package hands over a table in a file that will be gone, so its user needs the arguments. */
    private String call(Map<String, String> more) {
        Map<String, String> read = reading();
        read.remove("decimal", "point");
        read.putAll(more);
        StringBuilder call = new StringBuilder("analyze(...");
        for (String flag : List.of(ImportOptions.VALUE, ImportOptions.INDICATOR)) {
            Optional.ofNullable(read.remove(flag))
                    .ifPresent(
                            text -> call.append(", " + flag.substring(2) + "=" + Json.MAPPER.writeValueAsString(text)));
        }
        return call + (read.isEmpty() ? "" : ", read=" + Json.MAPPER.writeValueAsString(read)) + ")";
    }

    private Map<String, String> reading() {
        Map<String, String> reading = new TreeMap<>();
        for (String assignment : assignments) {
            Map.Entry<String, String> option = VariantOptions.split("--read", assignment);
            reading.put(option.getKey(), option.getValue());
        }
        return reading;
    }
}
