package obbo.internal.experiment.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Consumer;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.problems.util.WholeFiles;

/**
 * Appends to one journal file, which no other process may write meanwhile. A line is handed to the operating system at
 * once, so it outlives the process; {@link #sync} makes it outlive the machine.
 */
public final class JournalWriter implements AutoCloseable {
    private static final long SYNC_NANOS = 1_000_000_000;

    private final Path file;
    private final FolderLock lock;
    private final RandomAccessFile out;
    private long lastSync = System.nanoTime();
    private boolean unsynced;

    private JournalWriter(Path file, FolderLock lock, RandomAccessFile out) {
        this.file = file;
        this.lock = lock;
        this.out = out;
    }

    static JournalWriter open(Path directory, String name, Consumer<String> warnings) {
        Path file = directory.resolve(name + Journal.EXTENSION);
        FolderLock lock = FolderLock.attempt(beside(file, ".lock"))
                .orElseThrow(() -> new BadInputException("another obbo process is writing " + file
                        + "; wait for it to end, or give this one another --out or --shard"));
        try {
            if (Files.exists(file)) {
                repair(file, warnings);
            }
            RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw");
            if (out.length() > 0 && Journal.bytes(out, out.length() - 1, 1)[0] != '\n') {
                out.write('\n');
            }
            return new JournalWriter(file, lock, out);
        } catch (IOException e) {
            lock.close();
            throw WholeFiles.failure("write", file, e);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Repairs a journal file of another shard, unless that is being written. */
    @SuppressWarnings("try") // The lock is only held.
    static void repairIfIdle(Path file, Consumer<String> warnings) {
        FolderLock.attempt(beside(file, ".lock")).ifPresent(lock -> {
            try (lock) {
                repair(file, warnings);
            } catch (IOException e) {
                throw WholeFiles.failure("write", file, e);
            }
        });
    }

    private static Path beside(Path file, String extension) {
        String name = String.valueOf(file.getFileName());
        return file.resolveSibling(name.substring(0, name.length() - Journal.EXTENSION.length()) + extension);
    }

    /** Cuts off an unfinished last line, and moves damaged ones aside so that they are reported once. */
    private static void repair(Path file, Consumer<String> warnings) throws IOException {
        JournalFile scanned = JournalFile.scan(file);
        Path aside = beside(file, ".damaged");
        Path mended = beside(file, ".mended");
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "rw")) {
            if (scanned.torn()) {
                warnings.accept(file + " ends in an unfinished line, so that run is repeated");
                in.setLength(scanned.soundLength());
            }
            if (scanned.damage().isEmpty()) {
                return;
            }
            scanned.warnings().forEach(warning -> warnings.accept(warning + "; the line is moved to " + aside));
            for (JournalFile.Damage damage : scanned.damage()) {
                byte[] line = withLineBreak(Journal.bytes(in, damage.offset(), damage.length()));
                Files.write(aside, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            }
            WholeFiles.write(mended, copy -> {
                for (JournalFile.IndexedLine entry : scanned.entries()) {
                    copy.write(withLineBreak(Journal.bytes(in, entry.offset(), entry.length())));
                }
            });
        }
        // A step of its own, since Windows cannot replace a file that is open.
        Files.move(mended, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static byte[] withLineBreak(byte[] line) {
        byte[] ended = Arrays.copyOf(line, line.length + 1);
        ended[line.length] = '\n';
        return ended;
    }

    public void append(RunRecord record) {
        WholeFiles.attempt("write", file, () -> out.write(withLineBreak(JournalLine.encode(record))));
        unsynced = true;
    }

    /** Forces new lines to the disk, at most once a second, since that takes longer than a short run. */
    public void sync() {
        if (unsynced && System.nanoTime() - lastSync >= SYNC_NANOS) {
            WholeFiles.attempt("write", file, () -> out.getFD().sync());
            unsynced = false;
            lastSync = System.nanoTime();
        }
    }

    @Override
    public void close() {
        try (lock;
                out) {
            out.getFD().sync();
        } catch (IOException e) {
            throw WholeFiles.failure("write", file, e);
        }
    }
}
