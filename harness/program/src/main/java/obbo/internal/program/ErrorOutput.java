package obbo.internal.program;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;

/** Reads a program's error output as it comes, so that it never blocks the program, and keeps the end of it. */
final class ErrorOutput {
    private static final int KEPT_BYTES = 4096;
    private static final int KEPT_LINES = 8;
    private static final int LONGEST_LINE = 200;

    private final byte[] last = new byte[KEPT_BYTES];
    private final Thread reader;
    private long total;

    ErrorOutput(InputStream in, Audience audience) {
        reader = Thread.ofPlatform().daemon().name("obbo-stderr").start(() -> drain(in, audience));
    }

    private void drain(InputStream in, Audience audience) {
        byte[] buffer = new byte[KEPT_BYTES];
        try (in) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                keep(buffer, count);
                audience.show(new String(buffer, 0, count, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            // The program has ended.
        }
    }

    private synchronized void keep(byte[] bytes, int count) {
        System.arraycopy(last, count, last, 0, KEPT_BYTES - count);
        System.arraycopy(bytes, 0, last, KEPT_BYTES - count, count);
        total += count;
    }

    synchronized long total() {
        return total;
    }

    /** Returns the last lines of a program that was ended. */
    List<String> lastLines() {
        try {
            reader.join(Duration.ofMillis(500));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        List<String> lines = kept().lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line)
                .toList();
        return lines.subList(Math.max(0, lines.size() - KEPT_LINES), lines.size());
    }

    private synchronized String kept() {
        int count = (int) Math.min(total, KEPT_BYTES);
        return new String(last, KEPT_BYTES - count, count, StandardCharsets.UTF_8);
    }
}
