package obbo.internal.program;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import obbo.api.problem.BadInputException;
import org.jspecify.annotations.Nullable;

/** Starts the programs of one command's runs, and ends them all when it is closed. Thread-safe. */
public final class Launcher implements AutoCloseable {

    /** In seconds. */
    public static final double LONGEST_TIMEOUT = 1e8;

    /** So many idle processes are kept for the variants and instances that take turns. */
    private static final int MOST_IDLE = 16;

    private final Consent consent;
    private final ProgramLocator locator;
    private final Deque<RunningProgram> idle = new ArrayDeque<>();
    private @Nullable Supervisor supervisor;
    private boolean closed;
    private volatile Audience audience = Audience.NOBODY;

    /**
     * Makes a launcher, which starts nothing yet.
     *
     * @param root the result folder that has the programs' copies, if there is one
     * @param planned the programs as the grid names them, which come before those copies
     */
    public Launcher(Consent consent, @Nullable Path root, List<Bundle> planned) {
        this.consent = consent;
        locator = new ProgramLocator(root, planned);
    }

    /** Sets who sees the programs that start from now on. */
    public void showTo(Audience other) {
        audience = other;
    }

    Audience audience() {
        return audience;
    }

    /** Refuses to go on if there are programs, and no consent. */
    public synchronized void checkAllowed(List<Program> programs) {
        if (consent.given() || programs.isEmpty()) {
            return;
        }
        List<String> commands = programs.stream()
                .map(program -> locator.find(program)
                        .map(found -> describe(found.bundle()))
                        .orElse(program.describe()))
                .distinct()
                .toList();
        throw new BadInputException("nothing was run, since this would start "
                + (commands.size() == 1 ? "a program" : "programs") + " with your rights:\n  "
                + String.join("\n  ", commands)
                + "\nIf you trust " + (commands.size() == 1 ? "it" : "them") + ", " + consent.howToGive() + ".");
    }

    private static String describe(Bundle bundle) {
        List<Path> outside = bundle.outsideFiles();
        return bundle.describe()
                + (outside.isEmpty() ? "" : "\n    and copy from outside that folder: " + ProgramCopy.some(outside));
    }

    /** Returns a sentence for the user, if a program would run in the result folder's copy and not where it came from. */
    public synchronized Optional<String> whyCopyRuns(Program program) {
        return locator.whyCopyRuns(program);
    }

    /** Has a program run as it is now, in place of the version that a stored run names. Only a replay may do that. */
    public synchronized void useCurrent(Program program) {
        locator.useCurrent(program);
    }

    /**
     * Makes a run, and makes it again if a file of its programs was touched meanwhile. A program may read its files at any
     * moment, so only then is the result, or the failure, surely that of the code which the run's id names.
     */
    public <T> T undisturbed(List<Program> programs, Supplier<T> run) {
        while (true) {
            List<ProgramLocator.Located> places =
                    programs.stream().map(this::locate).toList();
            BooleanSupplier untouched = () -> places.stream().allMatch(ProgramLocator.Located::isUntouched);
            try {
                T result = run.get();
                if (untouched.getAsBoolean()) {
                    return result;
                }
            } catch (RuntimeException e) {
                if (untouched.getAsBoolean()) {
                    throw e;
                }
            }
        }
    }

    private synchronized ProgramLocator.Located locate(Program program) {
        checkAllowed(List.of(program));
        if (closed) {
            throw new CancellationException();
        }
        return locator.locate(program);
    }

    /**
     * Returns a process that an earlier run has left, or else a new one.
     *
     * @param amongMany whether several others may stay idle meanwhile; an objective of version 1 may be a simulator with a licence
     */
    RunningProgram borrow(Program program, double timeout, boolean amongMany) {
        RunningProgram spare;
        synchronized (this) {
            ProgramLocator.Located place = locate(program);
            spare = idle.stream()
                    .filter(each -> each.isOf(place, timeout))
                    .findFirst()
                    .orElse(null);
            if (spare != null) {
                idle.remove(spare);
                return spare.isAlive() ? spare : start(program, timeout);
            }
            // Close one idle process for each new one, so that their number stays bounded.
            spare = amongMany && idle.size() < MOST_IDLE ? null : idle.poll();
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
        ProgramLocator.Located place = locate(program);
        if (supervisor == null) {
            supervisor = new Supervisor();
        }
        return supervisor.start(place, timeout, audience);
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
