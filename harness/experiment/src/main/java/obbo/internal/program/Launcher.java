package obbo.internal.program;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import obbo.api.problem.BadInputException;
import obbo.api.problem.Problem;
import obbo.api.search.Algorithm;
import obbo.internal.algorithm.External;
import obbo.internal.engine.Configuration;
import org.jspecify.annotations.Nullable;

/** Starts the programs of one command's runs, and ends them all when it is closed. Thread-safe. */
public final class Launcher implements AutoCloseable {
    public static final String FLAG = "--allow-commands";

    /** Has no stamp if it is a result folder's copy, which nobody edits. */
    private record Located(Bundle bundle, @Nullable List<Long> stamp) {}

    private final boolean allowed;
    private final @Nullable Path root;
    private final List<Bundle> planned;
    private final Map<Program, Located> located = new HashMap<>();
    private final Deque<RunningProgram> idle = new ArrayDeque<>();
    private @Nullable Supervisor supervisor;
    private boolean closed;

    /**
     * Makes a launcher, which starts nothing yet.
     *
     * @param root the result folder that has the programs' copies, if there is one
     * @param planned the programs as the grid names them, which come before those copies
     */
    public Launcher(boolean allowed, @Nullable Path root, List<Bundle> planned) {
        this.allowed = allowed;
        this.root = root;
        this.planned = planned;
    }

    /** Returns a launcher for a command that starts no program. */
    public static Launcher refusing() {
        return new Launcher(false, null, List.of());
    }

    /** Refuses to go on if there are programs, and the flag was not given. */
    public void checkAllowed(List<Program> programs) {
        checkAllowed(programs, "add " + FLAG);
    }

    /** Does the same with other advice on how to allow them. */
    public synchronized void checkAllowed(List<Program> programs, String remedy) {
        if (allowed || programs.isEmpty()) {
            return;
        }
        List<String> commands = programs.stream()
                .map(program -> find(program)
                        .map(found -> found.bundle().describe())
                        .orElse(CommandWords.join(program.command())))
                .distinct()
                .toList();
        throw new BadInputException("nothing was run, since this would start "
                + (commands.size() == 1 ? "a program" : "programs") + " with your rights:\n  "
                + String.join("\n  ", commands)
                + "\nIf you trust " + (commands.size() == 1 ? "it" : "them") + ", " + remedy + ".");
    }

    /** Returns a configuration whose programs, if it has any, this launcher starts. */
    @SuppressWarnings("unchecked") // An objective keeps its type of solution.
    public <S> Configuration<S> attach(Configuration<S> configuration) {
        Problem<S> problem = configuration.problem() instanceof ProgramProblem objective
                ? (Problem<S>) objective.startedBy(this)
                : configuration.problem();
        Algorithm<S> algorithm = configuration.algorithm() instanceof External<S> external
                ? new ProgramAlgorithm<>(external.solutionType(), this, configuration)
                : configuration.algorithm();
        return configuration.with(problem, algorithm);
    }

    /** Returns an objective's process that an earlier run has left, or else a new one. */
    RunningProgram borrow(Program program, double timeout) {
        RunningProgram spare;
        synchronized (this) {
            spare = idle.stream()
                    .filter(each -> each.isOf(program, timeout))
                    .findFirst()
                    .orElse(null);
            if (spare != null) {
                idle.remove(spare);
                return spare.isAlive() ? spare : start(program, timeout);
            }
            // One goes for each that comes, so there are never more processes than runs in progress.
            spare = idle.poll();
        }
        if (spare != null) {
            spare.finish();
        }
        return start(program, timeout);
    }

    synchronized void giveBack(RunningProgram process) {
        idle.add(process);
    }

    /** Holds the lock while the process starts, which takes milliseconds, so that {@link #close} cannot miss it. */
    synchronized RunningProgram start(Program program, double timeout) {
        checkAllowed(List.of(program));
        if (closed) {
            throw new CancellationException();
        }
        Bundle bundle = locate(program);
        if (supervisor == null) {
            supervisor = new Supervisor();
        }
        return supervisor.start(bundle, timeout);
    }

    private Bundle locate(Program program) {
        Located known = located.get(program);
        if (known == null
                || (known.stamp() != null
                        && !known.stamp().equals(known.bundle().stamp()))) {
            known = find(program)
                    .orElseThrow(() -> new ProgramFailure("the files of '" + CommandWords.join(program.command())
                            + "' have changed, also in their copy, " + program.copyPath() + ". They are: "
                            + String.join(", ", program.files())
                            + ". If the program writes one of them, do not name that in its command"));
            located.put(program, known);
        }
        return known.bundle();
    }

    /** The program's own folder may hold more than was copied, so it is used for as long as the files there are the same. */
    private Optional<Located> find(Program program) {
        Optional<Path> results = Optional.ofNullable(root);
        return planned.stream()
                .filter(bundle -> bundle.program().equals(program) && bundle.isUnchanged())
                .findFirst()
                .or(() -> results.flatMap(folder -> Bundle.originOf(folder, program)))
                .map(own -> new Located(own, own.stamp()))
                .or(() -> results.flatMap(folder -> Bundle.copyIn(folder, program))
                        .map(copy -> new Located(copy, null)));
    }

    /** Gives the idle programs a moment to end by themselves, and then ends all. */
    @Override
    public synchronized void close() {
        closed = true;
        idle.forEach(RunningProgram::closeInput);
        long deadline = System.nanoTime() + RunningProgram.GRACE_NANOS / 4;
        idle.forEach(process -> process.awaitExit(deadline - System.nanoTime()));
        idle.clear();
        if (supervisor != null) {
            supervisor.close();
        }
    }
}
