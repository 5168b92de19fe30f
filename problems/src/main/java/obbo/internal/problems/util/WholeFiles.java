package obbo.internal.problems.util;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes files so that they appear whole or not at all. */
public final class WholeFiles {
    /** How the name of a file ends while it is being written. A killed process may leave one behind. */
    public static final String PARTIAL = ".partial";

    private WholeFiles() {}

    /** What goes into a file. The stream is not buffered, and must be left open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A step on a file that gives none. */
    public interface Action {
        void take() throws IOException;
    }

    /** Takes a step, and words any {@link #failure} with a verb such as "write". */
    public static void attempt(String verb, Path file, Action action) {
        try {
            action.take();
        } catch (IOException e) {
            throw failure(verb, file, e);
        }
    }

    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw failure("read", file, e);
        }
    }

    /** Returns what is in a folder, sorted, or nothing if there is no such folder. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw failure("read", folder, e);
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes a file and any folders above it. A failure leaves the earlier file as it was. */
    public static void write(Path file, Content content) {
        // Not the process id: machines that share a folder can have the same one.
        Path partial = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + PARTIAL);
        try {
            createFolderOf(partial);
            try {
                try (FileChannel channel =
                        FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    content.writeTo(Channels.newOutputStream(channel));
                    channel.force(false);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw failure("write", file, e);
        }
    }

    /** Copies a file, unless the copy is there with the same bytes. */
    public static void copy(Path original, Path copy) throws IOException {
        if (!Files.exists(copy) || Files.mismatch(copy, original) >= 0) {
            write(copy, out -> Files.copy(original, out));
        }
    }

    /** Returns the folder that a file lies in, after making it if need be. It may be a link to a folder. */
    public static Path createFolderOf(Path file) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    }

    /** Returns an exception whose message tells a user what could not be done to a file, and why. */
    public static UncheckedIOException failure(String verb, Path file, IOException cause) {
        String reason = switch (cause) {
            case AccessDeniedException e -> "permission denied";
            case NoSuchFileException e -> "no such file or folder";
            case FileAlreadyExistsException e -> e.getFile() + " is in the way";
            case FileSystemException e -> Objects.requireNonNullElse(e.getReason(), e.toString());
            default -> Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        };
        return new UncheckedIOException("cannot " + verb + " " + file + ": " + reason, cause);
    }
}
