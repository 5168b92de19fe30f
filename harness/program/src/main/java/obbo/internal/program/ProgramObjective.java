package obbo.internal.program;

import java.util.function.Consumer;
import obbo.api.problem.BadInputException;
import obbo.api.problem.Objective;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;
import org.jspecify.annotations.Nullable;

/** An objective that is a program. As it is loaded it has no process; each run {@linkplain #start starts} one of its own. */
public final class ProgramObjective implements AutoCloseable {
    private static final int LONGEST_ANSWER = 1000;

    private final Program program;
    private final double timeout;
    private final Objective objective;

    private @Nullable RunningProgram process;
    private Consumer<RunningProgram> giveBack = RunningProgram::kill;
    private boolean sound = true;
    private String bestLine = "";
    private double bestCost = Double.POSITIVE_INFINITY;

    public ProgramObjective(Program program, double timeout, Objective objective) {
        this.program = program;
        this.timeout = timeout;
        this.objective = objective;
    }

    ProgramObjective start(Launcher launcher) {
        ProgramObjective started = new ProgramObjective(program, timeout, objective);
        started.process = launcher.borrow(program, timeout);
        started.giveBack = launcher::giveBack;
        return started;
    }

    /** Returns the cost of the solution in a line. */
    synchronized double cost(String line) {
        if (process == null) {
            throw new BadInputException(
                    "only a run starts '" + CommandWords.join(program.command()) + "'; run the grid itself");
        }
        sound = false;
        double cost = objective.signed(ask(line, process));
        // Every run ends by measuring its best solution again, so a program that is not a function is caught here.
        // Its last digits may vary, as those of a parallel sum do.
        if (line.equals(bestLine) && Math.abs(cost - bestCost) > Numbers.roundOff(cost, bestCost)) {
            throw process.failure("answered " + Numbers.exact(objective.signed(bestCost)) + " and then "
                    + Numbers.exact(objective.signed(cost))
                    + " to the same solution. Its value must depend on the"
                    + " solution alone: fix the seed of any noise, and write one line for each");
        }
        if (cost < bestCost) {
            bestCost = cost;
            bestLine = line;
        }
        sound = true;
        return cost;
    }

    private static double ask(String line, RunningProgram process) {
        String answer = process.exchange(line + "\n", LONGEST_ANSWER);
        if (answer == null) {
            throw process.failure("ended without an answer; it must answer each line, until its input ends");
        }
        double value = Protocol.value(answer, process);
        if (!process.pending().isEmpty()) {
            throw process.failure(
                    "wrote " + Input.quote(process.pending()) + " after its answer" + Protocol.ONLY_PROTOCOL);
        }
        return value;
    }

    /** Leaves a process that has kept to the protocol for a later run. */
    @Override
    public synchronized void close() {
        if (process != null && sound) {
            giveBack.accept(process);
        } else if (process != null) {
            process.kill();
        }
    }
}
