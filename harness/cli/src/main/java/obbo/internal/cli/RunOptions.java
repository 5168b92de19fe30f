package obbo.internal.cli;

import obbo.internal.app.Execution;
import obbo.internal.app.GridJob;
import obbo.internal.experiment.grid.Grid;
import obbo.internal.experiment.schedule.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where and how a grid is run. */
final class RunOptions {
    private static final int MOST_FAILURES_SHOWN = 100;

    @Mixin
    private PlaceOptions place;

    @Option(
            names = "--runs",
            paramLabel = "N",
            order = 2,
            description = "Runs of each variant on each instance, or auto to add runs until the verdicts are settled.")
    private @Nullable String runs;

    @Option(
            names = "--max-runs",
            paramLabel = "N",
            order = 2,
            description = "The most runs that auto makes; default 640.")
    private @Nullable String maxRuns;

    @Option(
            names = "--baseline",
            paramLabel = "NAME",
            order = 3,
            description = "The variant to compare the others with.")
    private @Nullable String baseline;

    @Option(
            names = "--controls",
            order = 26,
            description = "Add each opposition's twin, which has none, and its matched control.")
    private boolean controls;

    @Mixin
    private ToleranceOptions tolerances;

    @Option(names = "--fail-fast", order = 31, description = "Stop at the first run that fails.")
    private boolean failFast;

    @Option(names = "--skip-missing", order = 32, description = "Leave out instances that cannot be found.")
    private boolean skipMissing;

    @Option(names = "--shard", paramLabel = "I/N", order = 33, description = "Run only part I of N, counted from 0.")
    private @Nullable String shard;

    /** Runs a grid, prints what it found, and returns the exit status. */
    int run(Grid grid, BudgetOptions budget, CommonOptions common) {
        grid.setByFlag(Grid.RUNS.name(), runs);
        grid.setByFlag(Grid.MAX_RUNS.name(), maxRuns);
        grid.setByFlag(Grid.CONTROLS.name(), controls ? "true" : null);
        grid.setByFlag(Grid.BASELINE, baseline);
        tolerances.applyTo(grid);
        budget.applyTo(grid);
        GridJob job = new GridJob(
                common.setup(),
                grid,
                new Execution(
                        place.out,
                        place.workers(common.plugins()),
                        shard == null ? Shard.WHOLE : Shard.parse(shard),
                        place.fresh,
                        failFast,
                        skipMissing));
        GridPrinter printer = new GridPrinter(job, common);
        if (place.dryRun) {
            printer.preview();
            return Main.DONE;
        }
        common.attendant().follow(job::soFar);
        GridJob.Result result = common.attendant().attend(job.folder().root(), MOST_FAILURES_SHOWN, job::run);
        printer.show(result);
        return common.attendant().status(result.failed(), result.givenUp());
    }
}
