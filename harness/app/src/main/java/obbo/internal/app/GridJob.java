package obbo.internal.app;

import java.util.Locale;
import java.util.Optional;
import obbo.internal.experiment.grid.Grid;
import obbo.internal.experiment.grid.Prepared;
import obbo.internal.experiment.plan.Observer;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.schedule.Collector;
import obbo.internal.experiment.schedule.OutdatedRuns;
import obbo.internal.experiment.schedule.PendingRuns;
import obbo.internal.experiment.schedule.Shard;
import obbo.internal.experiment.store.Journal;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.Summary;
import obbo.internal.report.grid.GridDesign;

/** The use case of {@code run}, {@code compare} and {@code audit}: make the runs that a folder lacks, and report on them. */
public final class GridJob {
    /**
     * How it went.
     *
     * @param summary empty while other shards still have runs to make
     * @param givenUp the runs that were not made, because one failed
     * @param elsewhere the runs that the whole grid still lacks, if this was a shard
     */
    public record Result(Optional<Summary> summary, int failed, int givenUp, int elsewhere) {}

    private final Setup setup;
    private final Execution execution;
    private final Observer observer;
    private final Prepared prepared;
    private final ResultFolder folder;
    private final String workers;

    /** Checks the grid and throws its mistakes. It writes nothing yet. */
    public GridJob(Setup setup, Grid grid, Execution execution) {
        this.setup = setup;
        this.execution = execution;
        observer = setup.observer();
        grid.runIn(execution.workers().heap());
        prepared = setup.planner(grid).prepare(execution.skipMissing());
        folder = new ResultFolder(execution.folderOf(prepared.plan()));
        workers = execution.workers().admit(prepared, observer::note);
        GridDesign.tooFewRuns(prepared.plan()).ifPresent(observer::note);
    }

    public Prepared prepared() {
        return prepared;
    }

    public ResultFolder folder() {
        return folder;
    }

    /** Makes the runs. If it is stopped, it stores the finished ones and throws a {@code CancellationException}. */
    public Result run() {
        int failed;
        int givenUp;
        try (Collector collector = setup.collector(folder.root(), prepared, execution)) {
            if (execution.fresh()) {
                collector.retireOwn();
            }
            PendingRuns pending = collector.pending();
            prepared.storeIn(folder, !pending.isEmpty(), observer::note);
            observer.step(headline());
            observer.step((pending.isEmpty()
                            ? "Nothing to run"
                            : "Making " + Numbers.count(pending.size(), "run") + " on " + workers)
                    + stored(pending.stored()) + ".");
            observer.started(pending.size());
            long start = System.nanoTime();
            collector.make(pending, execution.failFast());
            if (collector.made() > 0) {
                observer.step("Made " + Numbers.count(collector.made(), "run") + " in " + secondsSince(start) + ".");
            }
            failed = collector.failed();
            givenUp = pending.size() - collector.made();
        }
        int elsewhere =
                execution.shard().count() == 1 ? 0 : lacking(Shard.WHOLE, false).size();
        return new Result(
                elsewhere > 0 ? Optional.empty() : Optional.of(setup.report(folder, null)), failed, givenUp, elsewhere);
    }

    /** Returns a sentence on the runs that would be made, and notes why any are made anew. It writes nothing. */
    public String preview() {
        folder.checkUsable();
        prepared.changedPrograms(folder).forEach(observer::note);
        PendingRuns pending = execution.fresh()
                ? new PendingRuns(prepared.plan(), execution.shard())
                : lacking(execution.shard(), true);
        return "Would make " + Numbers.count(pending.size(), "run") + " in " + folder.root() + stored(pending.stored())
                + ".";
    }

    private PendingRuns lacking(Shard shard, boolean sayWhy) {
        try (Journal journal = folder.journal()) {
            journal.warnings().forEach(observer::note);
            PendingRuns pending = new PendingRuns(prepared.plan(), shard, journal);
            if (sayWhy) {
                new OutdatedRuns(pending, journal).announce(observer::note);
            }
            return pending;
        }
    }

    public String headline() {
        Plan plan = prepared.plan();
        int probes = plan.instances().size() - plan.judged().size();
        return plan.name() + ": " + Numbers.count(plan.judged().size(), "instance") + " x "
                + Numbers.count(plan.variants().size(), "variant") + " x " + Numbers.count(plan.runs(), "run")
                + (probes == 0 ? " = " : ", and " + Numbers.count(probes, "instance") + " to probe centre bias: ")
                + Numbers.count(plan.totalRuns(), "run") + " of "
                + plan.budget().describe();
    }

    static String stored(int stored) {
        return stored == 0 ? "" : String.format(Locale.ROOT, "; %,d already stored", stored);
    }

    static String secondsSince(long nanos) {
        return String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - nanos) / 1e9);
    }
}
