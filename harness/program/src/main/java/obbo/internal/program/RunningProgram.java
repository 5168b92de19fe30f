package obbo.internal.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;
import org.jspecify.annotations.Nullable;

/** One process, with a deadline on every wait for it. One run at a time talks to it. */
final class RunningProgram {
    /** How long a program may take to end once its input has. */
    static final long GRACE_NANOS = 1_000_000_000;

    private static final long NEVER = Long.MAX_VALUE;

    /** The error output may hold this much, and some more for each line of the protocol, so that a log is no flood. */
    private static final long ERROR_BYTES = 1 << 20;

    private static final long ERROR_BYTES_A_LINE = 10_000;

    private final ProgramLocator.Located place;
    private final String name;
    private final Process process;
    private final double timeout;
    private final Runnable killer;
    private final LineReader output;
    private final ErrorOutput errors;
    private final long born = System.nanoTime();
    private final AtomicLong linesRead = new AtomicLong();
    private long due;
    private volatile long deadline = NEVER;
    private volatile boolean timedOut;
    private volatile boolean flooded;

    RunningProgram(
            ProgramLocator.Located place,
            String name,
            Process process,
            double timeout,
            Runnable killer,
            Audience audience) {
        this.place = place;
        this.name = name;
        this.process = process;
        this.timeout = timeout;
        this.killer = killer;
        output = new LineReader(process.getInputStream());
        errors = new ErrorOutput(process.getErrorStream(), audience);
    }

    /** A process from before an edit may have read the edited code, so the place counts with its stamp. */
    boolean isOf(ProgramLocator.Located other, double otherTimeout) {
        return place.equals(other) && timeout == otherTimeout;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Writes to the program. If it no longer reads, the next read tells why. */
    void write(String text) {
        try {
            process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            // The program has closed its input or has ended.
        }
    }

    /**
     * Sends some text, and returns the next line that is not blank, or null if the program has ended without a fault.
     *
     * @param longest the bytes beyond which a line cannot be right
     */
    @Nullable
    String exchange(String text, int longest) {
        due = age() + (long) (timeout * 1e9);
        deadline = due;
        if (!text.isEmpty()) {
            write(text);
        }
        return awaitMore(longest);
    }

    /** Returns the next line by the deadline of the last exchange, so that a program cannot put that off by printing. */
    @Nullable
    String awaitMore(int longest) {
        deadline = due;
        String line = nextLine(longest);
        while (line != null && line.isBlank()) {
            line = nextLine(longest);
        }
        if (line == null) {
            awaitExit(deadline - age());
        }
        deadline = NEVER;
        if (line != null && !timedOut && !floods()) {
            linesRead.incrementAndGet();
            return line.strip();
        }
        checkEnd();
        return null;
    }

    private @Nullable String nextLine(int longest) {
        try {
            return output.next(longest);
        } catch (IOException e) {
            return null; // Java closes the pipe when the process ends.
        }
    }

    private boolean floods() {
        return flooded || errors.total() > ERROR_BYTES + ERROR_BYTES_A_LINE * linesRead.get();
    }

    private void checkEnd() {
        if (floods()) {
            throw failure(
                    "floods its error output, with over " + (ERROR_BYTES >> 20) + " MB; write a log to a file instead");
        }
        if (timedOut || process.isAlive()) {
            throw failure(
                    pending().isEmpty()
                            ? "wrote no line for " + Numbers.exact(timeout) + " s. If it is slow, raise 'timeout'"
                                    + (PythonHost.runs(place.bundle().words())
                                            ? ""
                                            : "; otherwise flush its output after each line, as with print(x, flush=True) in Python")
                            : "wrote " + Input.quote(pending()) + " and then no line break for "
                                    + Numbers.exact(timeout) + " s");
        }
        if (process.exitValue() != 0) {
            throw failure("ended with exit status " + process.exitValue());
        }
    }

    /** Returns what the program has written beyond the lines that were read, as far as it has arrived with them. */
    String pending() {
        return output.pending();
    }

    /** Ends the program, and returns what to throw. */
    ProgramFailure failure(String what) {
        kill();
        List<String> lines = errors.lastLines();
        return new ProgramFailure(name + " " + what
                + (lines.isEmpty() ? "" : "\n  Its last error output:\n    " + String.join("\n    ", lines)));
    }

    /** Called by the supervisor, on its own thread. */
    void enforceDeadline() {
        if (floods()) {
            flooded = true;
            kill();
        } else if (age() > deadline) {
            timedOut = true;
            kill();
        }
    }

    private long age() {
        return System.nanoTime() - born;
    }

    void closeInput() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            // It has ended already.
        }
    }

    /** Ends the program's input, and then the program if it does not take the hint. */
    void finish() {
        closeInput();
        awaitEnd();
    }

    /** Drops what the program still writes, and ends it after a short while. */
    void awaitEnd() {
        // On a thread of its own, since a child that has detached itself could hold the pipe open for ever.
        Thread.ofPlatform().daemon().name("obbo-rest").start(() -> {
            try (InputStream rest = process.getInputStream()) {
                rest.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                // It has ended already.
            }
        });
        awaitExit(GRACE_NANOS);
        kill();
    }

    void awaitExit(long nanos) {
        try {
            process.waitFor(nanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void kill() {
        killer.run();
    }
}
