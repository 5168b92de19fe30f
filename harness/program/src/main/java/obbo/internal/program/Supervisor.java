package obbo.internal.program;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** Starts processes, ends those that miss their deadlines, and sees to it that none outlives obbo. */
final class Supervisor implements AutoCloseable {
    private static final long TICK_NANOS = 20_000_000;

    private final Set<RunningProgram> running = ConcurrentHashMap.newKeySet();
    private final ProcessGroups groups = ProcessGroups.open();
    private volatile boolean closed;

    Supervisor() {
        Thread.ofPlatform().daemon().name("obbo-watchdog").start(this::watch);
    }

    RunningProgram start(ProgramLocator.Located place, double timeout) {
        Bundle bundle = place.bundle();
        String name = "'" + CommandWords.join(bundle.words()) + "'";
        List<String> words = new ArrayList<>(bundle.words());
        words.set(
                0,
                Executables.find(words.getFirst(), bundle.folder())
                        .orElseThrow(() -> new ProgramFailure("cannot start " + name + ": "
                                + Executables.whyMissing(words.getFirst(), bundle.folder())))
                        .toString());
        try {
            Process process = groups.start(words, bundle.folder());
            RunningProgram program = new RunningProgram(place, name, process, timeout, () -> groups.end(process));
            running.add(program);
            return program;
        } catch (IOException e) {
            throw new ProgramFailure("cannot start " + name + ": " + e.getMessage());
        }
    }

    private void watch() {
        while (!closed) {
            LockSupport.parkNanos(TICK_NANOS);
            for (RunningProgram program : List.copyOf(running)) {
                program.enforceDeadline();
                if (!program.isAlive()) {
                    // A child that is left behind would hold the pipes open.
                    program.kill();
                    running.remove(program);
                }
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        running.forEach(RunningProgram::kill);
        groups.close();
    }
}
