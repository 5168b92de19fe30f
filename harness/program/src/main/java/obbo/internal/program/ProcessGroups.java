package obbo.internal.program;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Ends a program together with all that it has started.
 *
 * <p>Where there is {@code setsid}, each program leads a process group of its own, so that Ctrl-C reaches obbo alone and is not
 * stored as a crash. Java cannot signal a group, and can do nothing once it is killed itself. So one small shell, the guard, is
 * told of each group, and ends those that are left when its input closes. A child such as {@code timeout} makes a group of its own, so the guard
 * also looks in {@code /proc} for the rest of the program's session.
 *
 * <p>Elsewhere, Java ends the descendants that it can find, and a shutdown hook stands in for the guard.
 */
final class ProcessGroups implements AutoCloseable {
    private static final String GUARD = """
            end_session() {
              for pass in 1 2 3; do
                left=$(grep -lsE "\\) [^Z] [0-9]+ [0-9]+ $1 " /proc/[0-9]*/stat | tr -dc '0-9\\n')
                [ -n "$left" ] || return
                kill -s KILL $left
              done
            }
            groups=' '
            while read -r verb id; do
              case $verb in
                watch) groups="$groups$id " ;;
                end) kill -s KILL -- "-$id"; end_session "$id" & groups="${groups%% $id *} ${groups#* $id }" ;;
              esac
            done
            for id in $groups; do kill -s KILL -- "-$id"; end_session "$id"; done
            wait
            """;

    private final Set<Process> leaders = ConcurrentHashMap.newKeySet();
    private final List<String> prefix;
    private final @Nullable Process guard;
    private final Thread hook = new Thread(() -> leaders.forEach(this::end));

    private ProcessGroups(List<String> prefix, @Nullable Process guard) {
        this.prefix = prefix;
        this.guard = guard;
        if (guard == null) {
            Runtime.getRuntime().addShutdownHook(hook);
        }
    }

    static ProcessGroups open() {
        Optional<Path> setsid = Executables.find("setsid", Path.of(""));
        try {
            if (setsid.isPresent()) {
                return new ProcessGroups(
                        List.of(setsid.get().toString()),
                        new ProcessBuilder(setsid.get().toString(), "/bin/sh", "-c", GUARD)
                                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                                .redirectError(ProcessBuilder.Redirect.DISCARD)
                                .start());
            }
        } catch (IOException e) {
            // Then this system does without a guard.
        }
        return new ProcessGroups(List.of(), null);
    }

    Process start(ProcessBuilder builder) throws IOException {
        builder.command().addAll(0, prefix);
        Process process = builder.start();
        leaders.add(process);
        tell("watch", process);
        return process;
    }

    /** Ends a process and its group. It leaves the pipes open, so that the program's last words can still be read. */
    void end(Process process) {
        if (!leaders.remove(process)) {
            return;
        }
        List<ProcessHandle> descendants =
                process.isAlive() ? process.descendants().toList() : List.of();
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        tell("end", process);
    }

    private synchronized void tell(String verb, Process process) {
        try {
            if (guard != null) {
                guard.getOutputStream().write((verb + " " + process.pid() + "\n").getBytes(StandardCharsets.US_ASCII));
                guard.getOutputStream().flush();
            }
        } catch (IOException e) {
            // Somebody has ended the guard. Java's own means are left.
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (guard == null) {
                Runtime.getRuntime().removeShutdownHook(hook);
            } else {
                guard.getOutputStream().close();
                guard.waitFor(1, TimeUnit.SECONDS);
            }
        } catch (IOException | IllegalStateException e) {
            // The guard is gone, or the hook is running already.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
