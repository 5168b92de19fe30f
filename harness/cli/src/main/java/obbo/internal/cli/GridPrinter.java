package obbo.internal.cli;

import java.nio.file.Path;
import java.util.stream.Collectors;
import obbo.internal.app.GridJob;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.PlannedInstance;
import obbo.internal.experiment.plan.Variant;
import obbo.internal.problems.util.Invocation;
import obbo.internal.problems.util.Numbers;
import obbo.internal.program.Bundle;

/** Prints what a grid would do, or has done. */
record GridPrinter(GridJob job, CommonOptions common) {
    void preview() {
        String runs = job.preview();
        Console console = common.console();
        Plan plan = job.prepared().plan();
        console.result(job.headline());
        console.result("seed       " + plan.seed());
        console.result("instances  "
                + plan.instances().stream().map(PlannedInstance::name).collect(Collectors.joining(", ")));
        for (Variant variant : plan.variants()) {
            console.result("variant    " + variant.name()
                    + (variant.name().equals(plan.baseline()) ? " (baseline)" : "") + ": " + variant.settings());
        }
        for (Bundle program : job.prepared().programs()) {
            console.result("program    " + program.describe()
                    + (common.setup().consent().given() ? "" : " (needs " + CommonOptions.ALLOW + ")"));
            for (Path file : program.files().values()) {
                console.result("  file     "
                        + (file.startsWith(program.folder()) ? program.folder().relativize(file) : file));
            }
        }
        console.result(runs);
    }

    void show(GridJob.Result result) {
        Path folder = job.folder().root();
        result.summary()
                .ifPresentOrElse(
                        summary -> ReportCommand.show(summary, folder, common.console()),
                        () -> common.console()
                                .progress("The grid still lacks " + Numbers.count(result.elsewhere(), "run") + " in "
                                        + folder + ". When all shards have ended, run '"
                                        + common.command("report", folder) + "', or '" + Invocation.of("merge")
                                        + "' if they wrote to separate folders."));
    }
}
