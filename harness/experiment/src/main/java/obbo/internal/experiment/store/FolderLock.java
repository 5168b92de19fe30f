package obbo.internal.experiment.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import obbo.internal.problems.util.WholeFiles;

/** A lock of the operating system's, which ends with its process. The file may stay; it means nothing by itself. */
public final class FolderLock implements AutoCloseable {
    /** On POSIX, closing any channel to a file frees the process's lock on it, so a second one must not be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Returns the lock, or nothing if it is held. */
    static Optional<FolderLock> attempt(Path wanted) {
        try {
            Path file = WholeFiles.createFolderOf(wanted).toRealPath().resolve(wanted.getFileName());
            return HELD.add(file) ? lock(file) : Optional.empty();
        } catch (IOException e) {
            throw WholeFiles.failure("write", wanted, e);
        }
    }

    private static Optional<FolderLock> lock(Path file) throws IOException {
        FileChannel channel = null;
        boolean locked = false;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = tryLock(channel, file);
            return locked ? Optional.of(new FolderLock(file, channel)) : Optional.empty();
        } finally {
            if (!locked) {
                if (channel != null) {
                    channel.close();
                }
                HELD.remove(file);
            }
        }
    }

    private static boolean tryLock(FileChannel channel, Path file) {
        try {
            return channel.tryLock() != null;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot lock " + file + ": " + e.getMessage()
                            + "; if this file system has no locks, choose a folder on another with --out",
                    e);
        }
    }

    static FolderLock await(Path file) {
        while (true) {
            Optional<FolderLock> lock = attempt(file);
            if (lock.isPresent()) {
                return lock.get();
            }
            try {
                Thread.sleep(50);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted while waiting for " + file);
            }
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw WholeFiles.failure("unlock", file, e);
        } finally {
            HELD.remove(file);
        }
    }
}
