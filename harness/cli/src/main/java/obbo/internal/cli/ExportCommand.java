package obbo.internal.cli;

import java.nio.file.Path;
import java.util.List;
import obbo.api.search.Setting;
import obbo.internal.app.ExportJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write the stored runs for IOHanalyzer, or every run's curve as one CSV file.",
        footer = "%nExample: obbo export out/quickstart --format iohprofiler --to ioh")
final class ExportCommand implements Runnable {
    private static final String IOHPROFILER = "iohprofiler";
    private static final String RUNS = "runs";
    private static final Setting FORMAT =
            Setting.choice("--format", IOHPROFILER, List.of(IOHPROFILER, RUNS), "The layout.");

    @Parameters(paramLabel = "DIR", description = "The result folder.")
    private Path directory;

    @Option(names = "--format", paramLabel = "NAME", order = 1, description = "iohprofiler (the default) or runs.")
    private String format = IOHPROFILER;

    @Option(
            names = "--to",
            paramLabel = "PATH",
            order = 2,
            description = "Where to write; default DIR/iohprofiler, or for runs DIR/run-curves.csv.")
    private @Nullable Path to;

    @Mixin
    private CommonOptions common;

    @Override
    public void run() {
        boolean curves = FORMAT.canonical(format).equals(RUNS);
        Path target = to != null ? to : directory.resolve(curves ? "run-curves.csv" : IOHPROFILER);
        ExportJob job = new ExportJob(common.setup(), directory);
        if (curves) {
            job.curves(target);
        } else {
            job.iohProfiler(target);
        }
        common.console()
                .progress("The runs are in " + target
                        + (curves ? "." : ". Zip that folder to upload it to IOHanalyzer."));
    }
}
