package obbo.internal.cli;

import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import obbo.api.problem.BadInputException;
import obbo.internal.app.Setup;
import obbo.internal.grid.Grid;
import obbo.internal.grid.Planner;
import obbo.internal.grid.Prepared;
import obbo.internal.plan.Plan;
import obbo.internal.plan.PlannedInstance;
import obbo.internal.plan.RunRecord;
import obbo.internal.plan.RunSpec;
import obbo.internal.plan.Variant;
import obbo.internal.program.Bundle;
import obbo.internal.program.Launcher;
import obbo.internal.report.Summary;
import obbo.internal.schedule.Collector;
import obbo.internal.schedule.Engine;
import obbo.internal.schedule.Observer;
import obbo.internal.schedule.OutdatedRuns;
import obbo.internal.schedule.PendingRuns;
import obbo.internal.schedule.Shard;
import obbo.internal.store.Journal;
import obbo.internal.store.ResultFolder;
import obbo.internal.stored.GridDesign;
import obbo.internal.util.Invocation;
import obbo.internal.util.Numbers;
import org.jspecify.annotations.Nullable;

/** Runs a grid for a command, and tells the user how it goes. */
final class GridJob implements Observer {
    private static final int MOST_FAILURES_SHOWN = 100;

    private final CommonOptions common;
    private final RunOptions options;
    private final Console console;
    private final Prepared prepared;
    private final ResultFolder folder;
    private final Shard shard;
    private @Nullable Interruption interruption;
    private @Nullable Progress progress;
    private int failures;

    GridJob(Grid grid, CommonOptions common, RunOptions options, BudgetOptions budget) {
        this.common = common;
        this.options = options;
        console = common.console();
        options.applyTo(grid);
        budget.applyTo(grid);
        grid.whenFileIsRead(console::reading);
        shard = options.shard();
        Setup setup = common.setup();
        prepared = Planner.prepare(grid, setup.catalog(), setup.methods(), options.skipMissing, console::note);
        folder = Setup.folder(options.place.out, prepared.plan());
    }

    int run() {
        return run(summary -> ReportCommand.show(summary, folder.root(), console));
    }

    /** Returns the exit status, after handing over the summary if the grid is complete. */
    int run(Consumer<Summary> reader) {
        Engine engine = options.engine(prepared, common);
        GridDesign.tooFewRuns(prepared.plan()).ifPresent(console::note);
        if (options.dryRun) {
            describe();
            return Main.DONE;
        }
        String again = common.howToResume(folder.root());
        try (Interruption signal = new Interruption(() -> console.error("\nInterrupted. " + again))) {
            interruption = signal;
            Collector.Tally tally;
            try (Launcher launcher = common.launcher(folder.root(), prepared.programs())) {
                launcher.checkAllowed(prepared.plan().programs());
                tally = new Collector(common.setup().executor(folder.root(), launcher), this)
                        .run(prepared, shard, engine, options.fresh);
            }
            return signal.requested() ? Main.INTERRUPTED : finish(tally, reader);
        } catch (UncheckedIOException e) {
            if (interruption != null && interruption.requested()) {
                return Main.INTERRUPTED; // The signal also stops a cluster's engine, which then gives up.
            }
            throw progress == null ? e : new BadInputException(e.getMessage() + "\n" + again, e);
        } finally {
            console.clearStatus();
        }
    }

    private int finish(Collector.Tally tally, Consumer<Summary> reader) {
        if (progress != null && tally.made() > 0) {
            console.progress(String.format(
                    Locale.ROOT, "Made %s in %.1f s.", Numbers.count(tally.made(), "run"), progress.elapsed()));
        }
        int elsewhere = shard.count() == 1 ? 0 : pendingRuns(Shard.WHOLE).size();
        if (elsewhere > 0) {
            console.progress("The grid still lacks " + Numbers.count(elsewhere, "run") + " in " + folder.root()
                    + ". When all shards have ended, run '" + common.command("report", folder)
                    + "', or '" + Invocation.of("merge") + "' if they wrote to separate folders.");
        } else {
            reader.accept(common.setup().report(folder, null, console::note));
        }
        if (tally.failed() > 0) {
            console.error(Numbers.count(tally.failed(), "run") + " failed"
                    + (tally.left() > 0 ? ", and --fail-fast gave up " + tally.left() + " more" : "")
                    + ". The same command" + (options.fresh ? ", without --fresh," : "") + " tries again.");
        }
        return tally.failed() > 0 ? Main.FAILED : Main.DONE;
    }

    private PendingRuns pendingRuns(Shard part) {
        try (Journal journal = folder.journal()) {
            journal.warnings().forEach(console::note);
            return new PendingRuns(prepared.plan(), part, journal);
        }
    }

    private void describe() {
        folder.checkUsable();
        Plan plan = prepared.plan();
        PendingRuns pendingRuns = options.fresh ? new PendingRuns(plan, shard) : pendingRuns(shard);
        console.result(headline());
        console.result("seed       " + plan.seed());
        console.result("instances  "
                + plan.instances().stream().map(PlannedInstance::name).collect(Collectors.joining(", ")));
        for (Variant variant : plan.variants()) {
            console.result("variant    " + variant.name()
                    + (variant.name().equals(plan.baseline()) ? " (baseline)" : "") + ": " + variant.settings());
        }
        for (Bundle program : prepared.programs()) {
            console.result("program    " + program.describe()
                    + (common.allowsCommands() ? "" : " (needs " + Launcher.FLAG + ")"));
            program.files()
                    .values()
                    .forEach(file -> console.result("  file     "
                            + (file.startsWith(program.folder())
                                    ? program.folder().relativize(file)
                                    : file)));
        }
        prepared.changedPrograms(folder).forEach(console::note);
        console.result("Would make " + Numbers.count(pendingRuns.size(), "run") + " in " + folder.root()
                + stored(pendingRuns.stored()) + ".");
        if (!options.fresh) {
            try (Journal journal = folder.journal()) {
                new OutdatedRuns(pendingRuns, journal).announce(console::note);
            }
        }
    }

    private String headline() {
        Plan plan = prepared.plan();
        long probes = plan.instances().stream().filter(plan::onlyProbesCentre).count();
        return plan.name() + ": " + Numbers.count(plan.instances().size() - probes, "instance") + " x "
                + Numbers.count(plan.variants().size(), "variant") + " x " + Numbers.count(plan.runs(), "run")
                + (probes == 0 ? " = " : ", and " + Numbers.count(probes, "instance") + " to probe centre bias: ")
                + Numbers.count(plan.totalRuns(), "run") + " of "
                + plan.budget().describe();
    }

    static String stored(int stored) {
        return stored == 0 ? "" : String.format(Locale.ROOT, "; %,d already stored", stored);
    }

    @Override
    public void note(String message) {
        console.note(message);
    }

    @Override
    public void started(int toRun, int stored) {
        console.progress(headline());
        console.progress((toRun == 0
                        ? "Nothing to run"
                        : "Making " + Numbers.count(toRun, "run") + " on " + options.describeEngine(prepared))
                + stored(stored) + ".");
        progress = new Progress(console, toRun);
    }

    @Override
    public void progress(int finished, double share) {
        if (progress != null) {
            progress.update(finished, share);
        }
    }

    @Override
    public void failed(RunRecord record) {
        if (++failures <= MOST_FAILURES_SHOWN) {
            console.error(failure(record, folder, common));
        } else {
            console.note("further failures are only recorded");
        }
    }

    /** Returns a failure's cause, and the command that repeats it. */
    static String failure(RunRecord record, ResultFolder folder, CommonOptions common) {
        RunSpec spec = record.spec();
        return "Run " + spec.run() + " of " + spec.variant() + " on " + spec.instance() + " failed: " + record.message()
                + "\n  " + common.command("rerun", folder, spec.id());
    }

    @Override
    public boolean wantsStop() {
        return (options.failFast && failures > 0) || (interruption != null && interruption.requested());
    }
}
