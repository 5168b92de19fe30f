package obbo.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import obbo.internal.app.Execution;
import obbo.internal.app.TuneJob;
import obbo.internal.app.tune.Entrant;
import obbo.internal.app.tune.Tuning;
import obbo.internal.app.tune.TuningFolder;
import obbo.internal.problems.util.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "tune",
        description = {
            "Race settings against each other, then test the winner on other instances.",
            "It writes the winner to best.yaml, and resumes if it is interrupted."
        },
        footer = "%nExample: obbo tune configs/tuning/choose-opposition.yaml")
final class TuneCommand implements Callable<Integer> {
    /** A race may try many settings under which a program fails. */
    private static final int MOST_FAILURES_SHOWN = 3;

    @Parameters(paramLabel = "FILE", description = "The tuning file.")
    private Path path;

    @Mixin
    private PlaceOptions place;

    @Mixin
    private BudgetOptions budget;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() {
        TuneJob job = new TuneJob(
                common.setup(),
                path,
                budget::applyTo,
                Execution.of(place.out, place.workers(common.plugins()), place.fresh));
        if (place.dryRun) {
            job.outline().forEach(common.console()::result);
            return Main.DONE;
        }
        TuneJob.Result result = common.attendant()
                .attend(job.folder().root(), MOST_FAILURES_SHOWN, job::run)
                .orElse(null);
        if (result == null) {
            common.console()
                    .error(
                            "Every candidate that was left has failed, so there is no winner. The same command tries again.");
            return Main.FAILED;
        }
        show(result, job.folder());
        return common.attendant().status(result.failed(), 0);
    }

    private void show(TuneJob.Result result, TuningFolder folder) {
        Console console = common.console();
        Tuning tuning = result.tuning();
        long failed = tuning.entrants().stream().filter(Entrant::failed).count();
        if (failed > 0) {
            console.error(Numbers.count(failed, "candidate")
                    + " dropped out because a run failed; candidates.csv shows which.");
        }
        console.progress("");
        console.result(tuning.table());
        console.result("");
        console.result(result.test());
        if (result.unbeaten()) {
            console.result(tuning.conclusion());
        }
        tuning.cautions().forEach(console::paragraph);
        console.progress("\nThe winner is " + folder.best() + ", and the report is " + folder.page());
    }
}
