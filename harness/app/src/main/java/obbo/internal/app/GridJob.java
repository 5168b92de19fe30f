package obbo.internal.app;

import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import obbo.internal.experiment.grid.Grid;
import obbo.internal.experiment.grid.Prepared;
import obbo.internal.experiment.plan.Observer;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.schedule.Collector;
import obbo.internal.experiment.schedule.OutdatedRuns;
import obbo.internal.experiment.schedule.PendingRuns;
import obbo.internal.experiment.schedule.Shard;
import obbo.internal.experiment.store.FolderLock;
import obbo.internal.experiment.store.Journal;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.experiment.store.Results;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.Summary;
import obbo.internal.report.grid.GridDesign;
import obbo.internal.report.grid.GridLooks;
import obbo.internal.report.grid.UnfinishedPage;
import org.jspecify.annotations.Nullable;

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
    private final Pacer pagePacer = new Pacer(System::nanoTime);
    /** The look that is being made, which for fixed runs is the whole grid. */
    private Plan look;
    /** Null until someone asks for the means, since it has to read the stored runs. */
    private @Nullable Tally tally;

    private int givenUp;

    /** Checks the grid and throws its mistakes. It writes nothing yet. */
    public GridJob(Setup setup, Grid grid, Execution execution) {
        this.setup = setup;
        this.execution = execution;
        observer = setup.observer();
        grid.runIn(execution.workers().heap());
        prepared = setup.planner(grid).prepare(execution.skipMissing());
        look = prepared.plan();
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
        try (Collector collector = setup.collector(folder.root(), prepared, execution)) {
            if (execution.fresh()) {
                collector.retireOwn();
            }
            observer.step(headline());
            long start = System.nanoTime();
            while (makeLook(collector)) {
                tally = null;
            }
            if (collector.made() > 0) {
                observer.step("Made " + Numbers.count(collector.made(), "run") + " in " + secondsSince(start) + ".");
            }
            failed = collector.failed();
        }
        int elsewhere = isWhole() ? 0 : lacking(look, Shard.WHOLE, false).size();
        return new Result(
                elsewhere > 0 ? Optional.empty() : Optional.of(setup.report(folder, null)), failed, givenUp, elsewhere);
    }

    /** Makes the runs of the present look, and tells whether it has moved on to another. */
    private boolean makeLook(Collector collector) {
        boolean auto = look.looks() != null;
        // A shard makes one look in a call, as it cannot wait for the others.
        boolean mayGoOn = auto && (isWhole() || read(results -> results.covers(look)));
        PendingRuns pending = collector.pending(look);
        if (!pending.isEmpty()) {
            prepared.at(look).storeIn(folder, true, observer::note);
            observer.step((auto ? "For " + GridLooks.runs(look) + ": making " : "Making ")
                    + Numbers.count(pending.size(), "run") + " on " + workers + stored(pending.stored()) + ".");
            observer.started(pending.size());
            int before = collector.made();
            collector.make(pending, execution.failFast(), this::count, () -> pagePacer.runIfDue(this::refreshPage));
            givenUp = pending.size() - (collector.made() - before);
        }
        Optional<Plan> next =
                mayGoOn && !(execution.failFast() && collector.failed() > 0) ? read(GridLooks::next) : Optional.empty();
        if (next.isEmpty() && pending.isEmpty()) {
            prepared.at(look).storeIn(folder, false, observer::note);
            if (collector.made() == 0) {
                observer.step("Nothing to run" + stored(pending.stored()) + ".");
            }
        }
        look = next.orElse(look);
        return next.isPresent();
    }

    private boolean isWhole() {
        return execution.shard().count() == 1;
    }

    private <T> T read(Function<Results, T> reader) {
        try (Results results = new Results(folder, setup.catalog(), look)) {
            return reader.apply(results);
        }
    }

    private void count(RunRecord record) {
        if (tally != null) {
            tally.add(record);
        }
    }

    /** Returns what is done so far. Only the observer may ask, while it hears of the progress. */
    public Tally soFar() {
        if (tally == null) {
            tally = read(Tally::new);
        }
        return tally;
    }

    /** Of several shards in one folder, one keeps the page. */
    @SuppressWarnings("try") // The lock is only held.
    private void refreshPage() {
        if (execution.shard().index() == 0) {
            try (FolderLock lock = folder.lockDerivedFiles();
                    Results results = new Results(folder, setup.catalog(), look)) {
                UnfinishedPage.write(results, setup.methods());
            } catch (UncheckedIOException e) {
                observer.note("the page of the unfinished grid was not written: " + e.getMessage());
            }
        }
    }

    /** Returns a sentence on the runs that would be made, and notes why any are made anew. It writes nothing. */
    public String preview() {
        folder.checkUsable();
        prepared.changedPrograms(folder).forEach(observer::note);
        Plan next = look.looks() == null || execution.fresh()
                ? look
                : read(results -> GridLooks.advance(results).orElse(results.plan()));
        PendingRuns pending =
                execution.fresh() ? new PendingRuns(next, execution.shard()) : lacking(next, execution.shard(), true);
        return "Would make " + Numbers.count(pending.size(), "run") + " in " + folder.root() + stored(pending.stored())
                + (next.looks() == null || pending.isEmpty() ? "." : ". More follow while a verdict is unclear.");
    }

    private PendingRuns lacking(Plan plan, Shard shard, boolean sayWhy) {
        try (Journal journal = folder.journal()) {
            journal.warnings().forEach(observer::note);
            PendingRuns pending = new PendingRuns(plan, shard, journal);
            if (sayWhy) {
                new OutdatedRuns(pending, journal).announce(observer::note);
            }
            return pending;
        }
    }

    public String headline() {
        Plan plan = prepared.plan();
        int probes = plan.instances().size() - plan.judged().size();
        String probing = probes == 0 ? "" : ", and " + Numbers.count(probes, "instance") + " to probe centre bias";
        String total =
                plan.looks() != null ? ", each" : (probes == 0 ? " = " : ": ") + Numbers.count(plan.totalRuns(), "run");
        return plan.name() + ": " + Numbers.count(plan.judged().size(), "instance") + " x "
                + Numbers.count(plan.variants().size(), "variant") + " x " + plan.describeRuns() + probing + total
                + " of " + plan.budget().describe();
    }

    static String stored(int stored) {
        return stored == 0 ? "" : String.format(Locale.ROOT, "; %,d already stored", stored);
    }

    static String secondsSince(long nanos) {
        return String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - nanos) / 1e9);
    }
}
