package obbo.internal.program;

import java.io.IOException;
import java.nio.file.Path;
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

    RunningProgram start(ProgramLocator.Located place, double timeout, Audience audience) {
        Bundle bundle = place.bundle();
        String name = "'" + PythonHost.describe(bundle.words()) + "'";
        ProcessBuilder builder =
                PythonHost.process(bundle.words()).directory(bundle.folder().toFile());
        String first = builder.command().getFirst();
        Path executable = Executables.find(first, bundle.folder())
                .orElseThrow(() -> new ProgramFailure(
                        "cannot start " + name + ": " + Executables.whyMissing(first, bundle.folder())
                                + (PythonHost.runs(bundle.words()) ? "; set OBBO_PYTHON to your Python" : "")));
        builder.command().set(0, executable.toString());
        try {
            Process process = groups.start(builder);
            RunningProgram program =
                    new RunningProgram(place, name, process, timeout, () -> groups.end(process), audience);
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
