package obbo.internal.experiment.program;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Writes to an algorithm's program on a thread of its own. A program may write more solutions before it reads than a pipe has
 * room for costs, and then each side would wait for the other.
 */
final class Answers implements AutoCloseable {
    private static final String END = "";

    private final BlockingQueue<String> waiting = new LinkedBlockingQueue<>();

    Answers(RunningProgram process) {
        Thread.ofPlatform().daemon().name("obbo-answers").start(() -> deliver(process));
    }

    void send(String line) {
        waiting.add(line);
    }

    private void deliver(RunningProgram process) {
        try {
            List<String> lines = new ArrayList<>();
            while (!lines.contains(END)) {
                lines.clear();
                lines.add(waiting.take());
                waiting.drainTo(lines);
                process.write(String.join("", lines));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.closeInput();
    }

    /** Has the program's input end after the last answer. */
    @Override
    public void close() {
        waiting.add(END);
    }
}
