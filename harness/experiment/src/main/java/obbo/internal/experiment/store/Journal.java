package obbo.internal.experiment.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.store.JournalFile.IndexedLine;
import obbo.internal.problems.util.WholeFiles;
import org.jspecify.annotations.Nullable;

/** The runs in all journal files of a folder. Only an index is held; a run is read when it is asked for. */
public final class Journal implements AutoCloseable {
    static final String EXTENSION = ".jsonl";

    private record RunKey(String id, String revision) {}

    private final List<IndexedLine> entries = new ArrayList<>();
    private final Map<RunKey, IndexedLine> index = new HashMap<>();
    private final SortedSet<String> revisions = new TreeSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Path> damagedFiles = new ArrayList<>();
    private @Nullable Path openFile;
    private @Nullable RandomAccessFile reader;

    Journal(Path directory) {
        List<Path> files = WholeFiles.list(directory).stream()
                .filter(file -> file.toString().endsWith(EXTENSION))
                .toList();
        for (Path file : files) {
            JournalFile scanned = JournalFile.scan(file);
            warnings.addAll(scanned.warnings());
            entries.addAll(scanned.entries());
            if (!scanned.damage().isEmpty()) {
                damagedFiles.add(file);
            }
        }
        for (IndexedLine entry : entries) {
            index.merge(keyOf(entry), entry, (old, next) -> replaces(next.heading(), old.heading()) ? next : old);
            revisions.add(entry.heading().revision());
        }
    }

    /** Only a run's last attempt counts. In that, the first success stands; until there is one, the latest failure. */
    private static boolean replaces(JournalLine.LineHeader next, JournalLine.LineHeader old) {
        if (next.attempt() != old.attempt()) {
            return next.attempt() > old.attempt();
        }
        return old.state() != JournalLine.State.DONE && next.state().compareTo(old.state()) >= 0;
    }

    private static RunKey keyOf(IndexedLine entry) {
        return new RunKey(entry.heading().id(), entry.heading().revision());
    }

    /** Returns a message for each damaged line. */
    public List<String> warnings() {
        return warnings;
    }

    List<Path> damagedFiles() {
        return damagedFiles;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    public boolean isDone(String id, String revision) {
        IndexedLine entry = index.get(new RunKey(id, revision));
        return entry != null && entry.heading().state() == JournalLine.State.DONE;
    }

    /** Returns the number of a run's last attempt, or nothing if the journal has no line for it. */
    public OptionalInt attempt(String id, String revision) {
        IndexedLine entry = index.get(new RunKey(id, revision));
        return entry == null
                ? OptionalInt.empty()
                : OptionalInt.of(entry.heading().attempt());
    }

    /** Returns the highest number of any run, or 0. */
    public int highestRun() {
        return entries.stream().mapToInt(entry -> entry.heading().run()).max().orElse(0);
    }

    /** Tells whether a line belongs to its run's last attempt. */
    boolean isLastAttempt(RunRecord record) {
        return attempt(record.spec().id(), record.revision()).orElse(0)
                == Objects.requireNonNullElse(record.attempt(), 0);
    }

    /** Returns the revisions under which a run is done. */
    public List<String> revisionsOf(String id) {
        return revisions.stream().filter(revision -> isDone(id, revision)).toList();
    }

    private static boolean holdsRun(IndexedLine entry) {
        return entry.heading().state() != JournalLine.State.RETIRED;
    }

    /** Tells whether a run is stored, be it as a failure. */
    public boolean has(String id, String revision) {
        IndexedLine entry = index.get(new RunKey(id, revision));
        return entry != null && holdsRun(entry);
    }

    public Optional<RunRecord> find(String id, String revision) {
        return Optional.ofNullable(index.get(new RunKey(id, revision)))
                .filter(Journal::holdsRun)
                .map(this::read);
    }

    /** Returns the runs whose id and seed pass a test, in the journal's order and each once. */
    public Stream<RunRecord> select(BiPredicate<String, Long> test) {
        return entries.stream()
                .filter(entry -> test.test(entry.heading().id(), entry.heading().seed()))
                .filter(entry -> entry.equals(index.get(keyOf(entry))) && holdsRun(entry))
                .map(this::read);
    }

    /** Returns every intact line, repeats included, read one at a time. */
    Stream<RunRecord> all() {
        return entries.stream().map(this::read);
    }

    private RunRecord read(IndexedLine entry) {
        try {
            if (reader == null || !entry.file().equals(openFile)) {
                close();
                reader = new RandomAccessFile(entry.file().toFile(), "r");
                openFile = entry.file();
            }
            byte[] line = bytes(reader, entry.offset(), entry.length());
            if (!entry.heading().equals(JournalLine.heading(line, 0, line.length))) {
                throw new IOException("it changed while it was being read; try again");
            }
            return JournalLine.decode(line);
        } catch (IOException e) {
            throw WholeFiles.failure("read", entry.file(), e);
        }
    }

    static byte[] bytes(RandomAccessFile file, long offset, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(offset);
        file.readFully(bytes);
        return bytes;
    }

    @Override
    public void close() {
        try {
            if (reader != null) {
                reader.close();
            }
        } catch (IOException e) {
            throw WholeFiles.failure("close", Path.of(String.valueOf(openFile)), e);
        } finally {
            reader = null;
        }
    }
}
