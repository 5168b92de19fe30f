package obbo.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import obbo.internal.problems.space.Space;
import obbo.internal.problems.text.Input;
import org.jspecify.annotations.Nullable;

/**
 * The process of an algorithm in one run. It is written to on a thread of its own: a program may write more solutions before it
 * reads than a pipe has room for costs, and then each side would wait for the other.
 */
public final class SearchProcess implements AutoCloseable {
    private static final String END = "";
    private static final int BYTES_A_NUMBER = 400;

    private final RunningProgram process;
    private final BlockingQueue<String> waiting = new LinkedBlockingQueue<>();

    public SearchProcess(Launcher launcher, Program program, double timeout) {
        process = launcher.start(program, timeout);
        Thread.ofPlatform().daemon().name("obbo-answers").start(this::deliver);
    }

    public void send(String line) {
        waiting.add(line + "\n");
    }

    private void deliver() {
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

    /** Returns the next solution, or null if the program has ended. It tells of each one that had to be repaired. */
    public <S> @Nullable S nextSolution(Space<S> space, int size, Runnable repaired) {
        String line = process.exchange("", BYTES_A_NUMBER * size);
        if (line == null) {
            return null;
        }
        S solution = space.fromNumbers(Protocol.numbers(line, size, process));
        if (!space.contains(solution)) {
            if (!space.repair(solution)) {
                throw process.failure("wrote " + Input.quote(line) + ", which does not hold each of the numbers 0 to "
                        + (size - 1) + " once");
            }
            repaired.run();
        }
        return solution;
    }

    /** Ends the program's input after the last answer, and gives the program a moment to end by itself. */
    public void finish(boolean gaveSolution) {
        if (!gaveSolution) {
            throw process.failure("ended without writing a solution");
        }
        waiting.add(END);
        process.awaitEnd();
    }

    @Override
    public void close() {
        waiting.add(END);
        process.kill();
    }
}
