package obbo.internal.schedule;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import obbo.internal.grid.Prepared;
import obbo.internal.plan.Revisions;
import obbo.internal.plan.RunRecord;
import obbo.internal.plan.RunSpec;
import obbo.internal.store.Journal;
import obbo.internal.store.JournalWriter;
import obbo.internal.store.ResultFolder;

/**
 * Makes runs that no plan lists in advance, a batch at a time, as a race asks for them. Each is journalled, and one that the
 * journal has is not made again. Like the {@link Collector}, it must be called on a platform thread.
 */
public final class Batches implements AutoCloseable {
    private static final Duration TICK = Duration.ofMillis(100);

    private final RunExecutor runExecutor;
    private final Supplier<Engine> engines;
    private final Observer observer;
    private final JournalWriter writer;
    private final Journal journal;
    private int stored;
    private int made;

    /** Opens the executor's folder for runs on the instances of a grid, whose plan the folder gets. */
    public Batches(Prepared prepared, RunExecutor runExecutor, Supplier<Engine> engines, Observer observer) {
        this.runExecutor = runExecutor;
        this.engines = engines;
        this.observer = observer;
        runExecutor.preload(prepared);
        ResultFolder folder = new ResultFolder(runExecutor.folder());
        writer = folder.writer(Shard.WHOLE.journalName(), observer::note);
        try {
            journal = folder.repairedJournal(observer::note);
            prepared.storeIn(folder, true, note -> {});
        } catch (RuntimeException e) {
            writer.close();
            throw e;
        }
    }

    /**
     * Returns a record for each of some runs, in their order. A run that is named twice is made once.
     *
     * @throws CancellationException if the observer wants a stop
     */
    public List<RunRecord> run(List<RunSpec> specs) {
        Map<String, RunSpec> distinct = new LinkedHashMap<>();
        specs.forEach(spec -> distinct.putIfAbsent(spec.id(), spec));
        Map<String, RunRecord> records = new HashMap<>();
        List<RunSpec> missing = new ArrayList<>();
        for (RunSpec spec : distinct.values()) {
            journal.find(spec.id(), Revisions.of(runExecutor.configuration(spec)))
                    .filter(record -> record.outcome() != null)
                    .ifPresentOrElse(record -> records.put(spec.id(), record), () -> missing.add(spec));
        }
        stored += records.size();
        try (Engine engine = engines.get()) {
            engine.start(missing, runExecutor);
            while (records.size() < distinct.size()) {
                RunRecord record = engine.poll(TICK);
                if (record != null && records.putIfAbsent(record.spec().id(), record) == null) {
                    store(record);
                }
                writer.sync();
                observer.progress(stored + made, 0);
                if (observer.wantsStop()) {
                    throw new CancellationException();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return specs.stream()
                .map(spec -> Objects.requireNonNull(records.get(spec.id())))
                .toList();
    }

    private void store(RunRecord record) {
        writer.append(record);
        made++;
        if (record.failure() != null) {
            observer.failed(record);
        }
    }

    /** Returns how many of the runs that were asked for came from the journal. */
    public int stored() {
        return stored;
    }

    @Override
    public void close() {
        try (writer) {
            journal.close();
        }
    }
}
