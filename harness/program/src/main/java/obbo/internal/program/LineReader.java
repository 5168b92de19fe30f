package obbo.internal.program;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads lines of UTF-8. Unlike the JDK's reader, it gives up on a line without end, and shows an unfinished one. */
final class LineReader {
    private final InputStream in;
    private byte[] buffer = new byte[8192];
    private int start;
    private int end;

    LineReader(InputStream in) {
        this.in = in;
    }

    /** Returns the next line, its beginning if it is far longer than expected, or null at the end. */
    @Nullable
    String next(int longest) throws IOException {
        int scanned = 0;
        while (true) {
            for (int at = start + scanned; at < end; at++) {
                if (buffer[at] == '\n') {
                    return take(at, at + 1);
                }
            }
            scanned = end - start;
            if (scanned > longest) {
                return take(end, end);
            }
            System.arraycopy(buffer, start, buffer, 0, scanned);
            start = 0;
            end = scanned;
            if (end == buffer.length) {
                buffer = Arrays.copyOf(buffer, 2 * end);
            }
            int count = in.read(buffer, end, buffer.length - end);
            if (count < 0) {
                return null;
            }
            end += count;
        }
    }

    private String take(int to, int next) {
        String line = new String(buffer, start, to - start, StandardCharsets.UTF_8);
        start = next;
        // Some runtimes of Windows begin their output with a byte-order mark.
        return !line.isEmpty() && line.charAt(0) == 0xfeff ? line.substring(1) : line;
    }

    /** Returns what has arrived and was not yet taken as a line. */
    String pending() {
        return start == end ? "" : new String(buffer, start, end - start, StandardCharsets.UTF_8).strip();
    }
}
