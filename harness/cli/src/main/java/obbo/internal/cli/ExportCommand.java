package obbo.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import obbo.api.search.Setting;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.experiment.program.Launcher;
import obbo.internal.experiment.schedule.RunExecutor;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.experiment.store.Results;
import obbo.internal.problems.text.Links;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.export.IohProfiler;
import obbo.internal.report.export.RunCurves;
import obbo.internal.search.run.Budget;
import obbo.internal.search.runner.Runner;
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
        Links.checkNoneIn(directory, target);
        try (Results results =
                new Results(new ResultFolder(directory), common.setup().catalog())) {
            results.warnings().forEach(common.console()::note);
            common.setup().outdated(results).ifPresent(common.console()::note);
            if (results.missing() > 0) {
                common.console().note("the export lacks " + Numbers.count(results.missing(), "run") + " of the grid");
            }
            if (curves) {
                RunCurves.write(results, target);
            } else {
                RunExecutor executor = common.setup().executor(directory, Launcher.refusing());
                IohProfiler.write(results, target, spec -> afterOneEvaluation(executor, spec));
            }
        }
        common.console()
                .progress("The runs are in " + target
                        + (curves ? "." : ". Zip that folder to upload it to IOHanalyzer."));
    }

    /** A local search records its first solution only once it has improved it, so the run's first evaluation is made again. */
    private OptionalDouble afterOneEvaluation(RunExecutor executor, RunSpec spec) {
        try {
            return OptionalDouble.of(
                    Runner.run(executor.configuration(spec), new Budget(null, 1L, null, null), spec.seed())
                            .best());
        } catch (RuntimeException e) { // The plug-in is not loaded, or has no solution that early.
            common.console()
                    .note("the value of " + spec.variant()
                            + " after one evaluation is not known, so it is written as infinite");
            return OptionalDouble.empty();
        }
    }
}
