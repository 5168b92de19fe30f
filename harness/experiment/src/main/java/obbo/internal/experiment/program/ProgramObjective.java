package obbo.internal.experiment.program;

import java.util.function.ToDoubleFunction;
import obbo.api.problem.Evaluator;
import obbo.api.problem.Objective;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;
import obbo.internal.search.run.Drift;

/** An objective that is a program, apart from the shape of its solutions. */
final class ProgramObjective {
    private static final int LONGEST_ANSWER = 1000;

    private final Program program;
    private final double timeout;
    private final Objective objective;
    private final Launcher launcher;

    /** A run checks its best solution through the problem, and must not need a second process for that. */
    @SuppressWarnings("ThreadLocalUsage") // A session belongs to one objective.
    private final ThreadLocal<Session> current = new ThreadLocal<>();

    ProgramObjective(Program program, double timeout, Objective objective, Launcher launcher) {
        this.program = program;
        this.timeout = timeout;
        this.objective = objective;
        this.launcher = launcher;
    }

    ProgramObjective startedBy(Launcher other) {
        return new ProgramObjective(program, timeout, objective, other);
    }

    Session open() {
        Session session = new Session(launcher.borrow(program, timeout));
        current.set(session);
        return session;
    }

    double cost(Object solution) {
        Session session = current.get();
        if (session != null) {
            return session.measure(solution);
        }
        try (Session once = open()) {
            return once.measure(solution);
        }
    }

    /** One run's use of a process. */
    final class Session implements Evaluator, ToDoubleFunction<double[]>, AutoCloseable {
        private final RunningProgram process;
        private boolean sound = true;
        private String bestLine = "";
        private double bestCost = Double.POSITIVE_INFINITY;

        private Session(RunningProgram process) {
            this.process = process;
        }

        @Override
        public double cost(int[] order, double limit) {
            return measure(order);
        }

        @Override
        public double applyAsDouble(double[] vector) {
            return measure(vector);
        }

        private double measure(Object solution) {
            sound = false;
            try {
                String line = Protocol.line(solution);
                double cost = objective.signed(ask(line));
                compareWithBest(line, cost);
                sound = true;
                return cost;
            } catch (Protocol.Violation e) {
                throw process.failure(String.valueOf(e.getMessage()));
            }
        }

        private double ask(String line) throws Protocol.Violation {
            String answer = process.exchange(line, LONGEST_ANSWER);
            if (answer == null) {
                throw new Protocol.Violation("ended without an answer; it must answer each line, until its input ends");
            }
            double value = Protocol.value(answer);
            if (!process.pending().isEmpty()) {
                throw new Protocol.Violation(
                        "wrote " + Input.quote(process.pending()) + " after its answer" + Protocol.ONLY_PROTOCOL);
            }
            return value;
        }

        /** Every run ends by measuring its best solution again, so a program that is not a function is caught here. Its last digits may vary, as those of a parallel sum do. */
        private void compareWithBest(String line, double cost) throws Protocol.Violation {
            if (line.equals(bestLine) && Math.abs(cost - bestCost) > Drift.between(cost, bestCost)) {
                throw new Protocol.Violation("answered " + Numbers.exact(objective.signed(bestCost)) + " and then "
                        + Numbers.exact(objective.signed(cost)) + " to the same solution. Its value must depend on the"
                        + " solution alone: fix the seed of any noise, and write one line for each");
            }
            if (cost < bestCost) {
                bestCost = cost;
                bestLine = line;
            }
        }

        @Override
        public void close() {
            current.remove();
            if (sound) {
                launcher.giveBack(process);
            } else {
                process.kill();
            }
        }
    }
}
