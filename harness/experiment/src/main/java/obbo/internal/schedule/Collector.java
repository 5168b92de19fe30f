package obbo.internal.schedule;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import obbo.internal.grid.Prepared;
import obbo.internal.plan.Plan;
import obbo.internal.plan.RunRecord;
import obbo.internal.store.Journal;
import obbo.internal.store.JournalWriter;
import obbo.internal.store.ResultFolder;

/**
 * Has an engine make the runs that a folder lacks, and journals each as it arrives. It must be called on a platform
 * thread: virtual threads are not time-sliced, so on one it would starve while the runs fill the carriers.
 */
public final class Collector {
    private static final Duration TICK = Duration.ofMillis(100);

    /**
     * How it went.
     *
     * @param made the runs that came back, failed ones included
     * @param left those given up on a stop
     */
    public record Tally(int stored, int made, int failed, int left) {}

    private final ResultFolder folder;
    private final RunExecutor runExecutor;
    private final Observer observer;
    private final Map<String, Integer> attempts = new HashMap<>();
    private int made;
    private int failed;
    private double workDone;

    public Collector(RunExecutor runExecutor, Observer observer) {
        this.folder = new ResultFolder(runExecutor.folder());
        this.runExecutor = runExecutor;
        this.observer = observer;
    }

    /**
     * Makes the shard's missing runs.
     *
     * @param fresh whether to retire its stored runs first, so that all are missing
     */
    public Tally run(Prepared prepared, Shard shard, Engine engine, boolean fresh) {
        try (JournalWriter writer = folder.writer(shard.journalName(), observer::note)) {
            runExecutor.preload(prepared);
            PendingRuns pendingRuns = pendingRuns(prepared.plan(), shard, writer, fresh);
            prepared.storeIn(folder, !pendingRuns.isEmpty(), observer::note);
            observer.started(pendingRuns.size(), pendingRuns.stored());
            if (!pendingRuns.isEmpty()) {
                collect(pendingRuns, engine, writer);
            }
            return new Tally(pendingRuns.stored(), made, failed, pendingRuns.size() - made);
        }
    }

    private PendingRuns pendingRuns(Plan plan, Shard shard, JournalWriter writer, boolean fresh) {
        try (Journal journal = folder.repairedJournal(observer::note)) {
            journal.warnings().forEach(observer::note);
            PendingRuns pendingRuns = fresh ? new PendingRuns(plan, shard) : new PendingRuns(plan, shard, journal);
            OutdatedRuns outdated = new OutdatedRuns(pendingRuns, journal);
            boolean changed = fresh;
            if (fresh) {
                outdated.retire(plan, writer, observer::note);
            } else {
                changed = outdated.migrate(runExecutor, writer, observer::note);
            }
            if (!changed) {
                return noted(pendingRuns, journal);
            }
        }
        try (Journal journal = folder.journal()) {
            return noted(new PendingRuns(plan, shard, journal), journal);
        }
    }

    /** Takes note of the attempts that the new records belong to, and tells of the runs that they outdate. */
    private PendingRuns noted(PendingRuns pendingRuns, Journal journal) {
        new OutdatedRuns(pendingRuns, journal).announce(observer::note);
        for (int i = 0; i < pendingRuns.size() && !journal.isEmpty(); i++) {
            String id = pendingRuns.get(i).id();
            int attempt = journal.attempt(id, pendingRuns.cellOf(i).revision()).orElse(0);
            if (attempt > 0) {
                attempts.put(id, attempt);
            }
        }
        return pendingRuns;
    }

    private void collect(PendingRuns pendingRuns, Engine engine, JournalWriter writer) {
        double totalWork = pendingRuns.totalWork();
        try (engine) {
            engine.start(pendingRuns, runExecutor);
            while (made < pendingRuns.size() && !observer.wantsStop()) {
                RunRecord record = engine.poll(TICK);
                if (record != null) {
                    store(record, pendingRuns, writer);
                }
                writer.sync();
                observer.progress(made, workDone / totalWork);
            }
            // Stores the runs that finished before a stop. Their number is bounded, since very short runs may keep
            // arriving.
            long deadline = System.nanoTime() + TICK.toNanos();
            while (made < pendingRuns.size() && System.nanoTime() < deadline) {
                RunRecord record = engine.poll(Duration.ZERO);
                if (record == null) {
                    break;
                }
                store(record, pendingRuns, writer);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void store(RunRecord record, PendingRuns pendingRuns, JournalWriter writer) {
        double work = pendingRuns.tickOff(record.spec());
        if (work == 0) {
            return;
        }
        writer.append(record.inAttempt(attempts.getOrDefault(record.spec().id(), 0)));
        made++;
        workDone += work;
        if (record.failure() != null) {
            failed++;
            observer.failed(record);
        }
    }
}
