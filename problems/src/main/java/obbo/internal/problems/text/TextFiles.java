package obbo.internal.problems.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.util.WholeFiles;

/** Reads users' files, however they were packed and encoded. Every failure is a {@link BadInputException}. */
public final class TextFiles {
    private TextFiles() {}

    /** Returns a file's text, with no byte-order mark and with {@code \n} for every line break. */
    public static String read(Path file) {
        return read(file, Limits.FILE_BYTES, warning -> {});
    }

    /** Reads a file, and gives a warning if its code page had to be guessed. */
    public static String read(Path file, int maxBytes, Consumer<String> warnings) {
        Input input = new Input(file, Map.of());
        Text text = Text.decode(bytes(file, maxBytes), input);
        if (text.guessed()) {
            warnings.accept(
                    file
                            + " has bytes that are not UTF-8, which were read as windows-1252; if letters look wrong, save it as UTF-8");
        }
        return text.content();
    }

    /** Returns a file's bytes, unpacked if it is gzip. */
    public static byte[] bytes(Path file, int maxBytes) {
        Input input = new Input(file, Map.of());
        if (Files.isDirectory(file)) {
            throw input.error("this is a folder; name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe reports no size, so the bytes are counted as well.
            checkSize(Files.size(file), maxBytes, input);
            byte[] bytes = in.readNBytes(maxBytes + 1);
            checkSize(bytes.length, maxBytes, input);
            return bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b
                    ? unpack(bytes, maxBytes, input)
                    : bytes;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Returns the error for a user's file that cannot be read. */
    public static BadInputException unreadable(Path file, IOException cause) {
        return new BadInputException(
                String.valueOf(WholeFiles.failure("read", file, cause).getMessage()), cause);
    }

    private static byte[] unpack(byte[] packed, int maxBytes, Input input) {
        try (InputStream counted = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16);
                InputStream kept = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
            // Measured first, so that a file that expands without end takes no memory.
            byte[] block = new byte[1 << 16];
            int size = 0;
            for (int count = counted.read(block); count >= 0; count = counted.read(block)) {
                size += count;
                if (size > maxBytes) {
                    throw input.error("it unpacks to more than the limit of " + inUnits(maxBytes));
                }
            }
            byte[] bytes = new byte[size];
            kept.readNBytes(bytes, 0, size);
            return bytes;
        } catch (IOException e) {
            throw input.error("the gzip data is damaged or cut short; download or pack it again");
        }
    }

    private static void checkSize(long size, int maxBytes, Input input) {
        if (size > maxBytes) {
            throw input.error("the file is larger than the limit of " + inUnits(maxBytes));
        }
    }

    private static String inUnits(int bytes) {
        return bytes % (1 << 20) == 0 ? (bytes >> 20) + " MiB" : bytes + " bytes";
    }
}
