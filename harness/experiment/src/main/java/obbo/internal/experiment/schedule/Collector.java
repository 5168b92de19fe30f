package obbo.internal.experiment.schedule;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import obbo.internal.experiment.grid.Prepared;
import obbo.internal.experiment.plan.Cell;
import obbo.internal.experiment.plan.Observer;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.Revisions;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.experiment.store.Journal;
import obbo.internal.experiment.store.JournalWriter;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.problems.util.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The one way to make runs. It owns a folder's journal and an engine, and journals each run as it arrives. A grid asks it once for
 * each look, and a race many times. It must be called on a platform thread: virtual threads are not time-sliced, so on one it would starve
 * while the runs fill the carriers.
 *
 * <p>If the observer wants a stop or the thread is interrupted, it stores what has finished and throws a {@link
 * CancellationException}.
 */
public final class Collector implements AutoCloseable {
    private static final Duration TICK = Duration.ofMillis(100);

    private final Prepared grid;
    private final Shard shard;
    private final RunExecutor runExecutor;
    private final Workers workers;
    private final Observer observer;
    private final ResultFolder folder;
    private final JournalWriter writer;
    /** The journal as it was before the runs. */
    private Journal journal;
    /** Null until a run is needed, since a cluster is slow to start. */
    private @Nullable Engine engine;

    private int reused;
    private int made;
    private final Set<String> failed = new HashSet<>();

    /** Opens the executor's folder for runs on a grid's instances, and locks the shard's journal. */
    public Collector(Prepared grid, Shard shard, RunExecutor runExecutor, Workers workers, Observer observer) {
        this.grid = grid;
        this.shard = shard;
        this.runExecutor = runExecutor;
        this.workers = workers;
        this.observer = observer;
        runExecutor.preload(grid);
        folder = new ResultFolder(runExecutor.folder());
        writer = folder.writer(shard.journalName(), observer::note);
        try {
            journal = folder.repairedJournal(observer::note);
            journal.warnings().forEach(observer::note);
        } catch (RuntimeException e) {
            writer.close();
            throw e;
        }
    }

    /** Returns the shard's runs of the grid, or of one of its looks, that the folder lacks. A run that has just failed is not tried again. */
    public PendingRuns pending(Plan plan) {
        if (made > 0) {
            readJournalAgain();
        }
        PendingRuns pending = new PendingRuns(plan, shard, this::isSettled);
        if (new OutdatedRuns(pending, journal).migrate(runExecutor, writer, observer::note)) {
            readJournalAgain();
            pending = new PendingRuns(plan, shard, this::isSettled);
        }
        new OutdatedRuns(pending, journal).announce(observer::note);
        return pending;
    }

    private boolean isSettled(String id, String revision) {
        return journal.isDone(id, revision) || failed.contains(id);
    }

    /** Retires the shard's stored runs, and those beyond a cell's number, which a larger grid would later take for current. */
    public void retireOwn() {
        Set<String> ids = new HashSet<>();
        new PendingRuns(grid.plan(), shard).forEach(spec -> ids.add(spec.id()));
        int highest = journal.highestRun();
        for (Cell cell : grid.plan().cells()) {
            IntStream.rangeClosed(cell.runs() + 1, highest)
                    .forEach(run -> ids.add(grid.plan().id(cell, run)));
        }
        retire(ids::contains);
    }

    /** Sets aside the stored runs with some ids, so that they are made anew. */
    public void retire(Predicate<String> ids) {
        OutdatedRuns.retire(ids, journal, writer, observer::note);
        readJournalAgain();
    }

    private void readJournalAgain() {
        journal.close();
        journal = folder.journal();
    }

    /**
     * Makes a grid's missing runs, or if it is to fail fast, those up to the first failure.
     *
     * @param arrived gets each run as it is stored
     * @param meanwhile is called as often as the progress is told
     */
    public void make(PendingRuns pending, boolean failFast, Consumer<RunRecord> arrived, Runnable meanwhile) {
        int before = made;
        collect(
                pending,
                record -> {
                    boolean awaited = pending.tickOff(record.spec());
                    if (awaited) {
                        arrived.accept(record);
                    }
                    return awaited;
                },
                () -> {
                    observer.progress(made - before, pending.shareDone());
                    meanwhile.run();
                },
                () -> failFast && !failed.isEmpty());
    }

    /**
     * Returns a record for each of some runs, in their order, and makes those that are not stored. A run that is named twice is
     * made once.
     *
     * @param inAll how many runs the caller will ask for over all its calls
     */
    public List<RunRecord> records(List<RunSpec> specs, int inAll) {
        Map<String, RunSpec> missing = new LinkedHashMap<>();
        specs.forEach(spec -> missing.putIfAbsent(spec.id(), spec));
        Map<String, RunRecord> records = new HashMap<>();
        for (RunSpec spec : missing.values()) {
            journal.find(spec.id(), Revisions.of(runExecutor.configuration(spec)))
                    .filter(record -> record.outcome() != null)
                    .ifPresent(record -> records.put(spec.id(), record));
        }
        missing.keySet().removeAll(records.keySet());
        reused += records.size();
        collect(
                List.copyOf(missing.values()),
                record -> missing.containsKey(record.spec().id())
                        && records.putIfAbsent(record.spec().id(), record) == null,
                () -> observer.progress(reused + made, (double) (reused + made) / inAll),
                () -> false);
        return specs.stream()
                .map(spec -> Objects.requireNonNull(records.get(spec.id())))
                .toList();
    }

    /** Takes what ticks a record off, and tells whether it was still awaited. */
    private void collect(
            List<RunSpec> specs, Predicate<RunRecord> tickOff, Runnable showProgress, BooleanSupplier enough) {
        int goal = made + specs.size();
        try {
            if (!specs.isEmpty()) {
                engine().submit(specs);
            }
            while (made < goal && !enough.getAsBoolean() && !observer.wantsStop()) {
                receive(TICK, tickOff);
                writer.sync();
                showProgress.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        storeFinished(goal, tickOff);
        if (observer.wantsStop() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("stopped with " + Numbers.count(goal - made, "run") + " left");
        }
    }

    /** Stores the runs that finished before a stop, but only for a moment, since very short runs may keep arriving. */
    private void storeFinished(int goal, Predicate<RunRecord> tickOff) {
        // An interrupted thread would get no record from the engine.
        boolean interrupted = Thread.interrupted();
        long deadline = System.nanoTime() + TICK.toNanos();
        try {
            boolean more = true;
            while (more && made < goal) {
                more = receive(Duration.ZERO, tickOff) && System.nanoTime() < deadline;
            }
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Stores the next record, and tells whether one came in time. */
    private boolean receive(Duration wait, Predicate<RunRecord> tickOff) throws InterruptedException {
        RunRecord record = engine().poll(wait);
        if (record != null && tickOff.test(record)) {
            writer.append(record.inAttempt(
                    journal.attempt(record.spec().id(), record.revision()).orElse(0)));
            made++;
            if (record.failure() != null) {
                failed.add(record.spec().id());
                observer.failed(record, folder.root());
            }
        }
        return record != null;
    }

    private Engine engine() {
        if (engine == null) {
            engine = workers.start(grid, runExecutor);
        }
        return engine;
    }

    /** Returns how many of the records that were asked for came from the journal. */
    public int reused() {
        return reused;
    }

    /** Returns how many runs were made, the failed ones included. */
    public int made() {
        return made;
    }

    public int failed() {
        return failed.size();
    }

    @Override
    public void close() {
        try (writer;
                runExecutor) {
            if (engine != null) {
                engine.close();
            }
            journal.close();
        }
    }
}
