package obbo.internal.program;

import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.space.Box;
import obbo.internal.problems.space.Orders;

/** A problem whose costs come from a program. */
public sealed interface ProgramProblem {
    ProgramCosts costs();

    /** Returns the problem for one run, with a process. The run closes its {@link #costs}. */
    Problem<?> start(Sessions sessions);

    record OnOrders(int size, ProgramCosts costs) implements ProgramProblem, PermutationProblem {
        @Override
        public double cost(int[] order) {
            return costs.cost(new Orders(this), order);
        }

        @Override
        public Problem<?> start(Sessions sessions) {
            return new OnOrders(size, costs.start(sessions, this));
        }
    }

    record OnVectors(double[] lower, double[] upper, ProgramCosts costs) implements ProgramProblem, VectorProblem {
        @Override
        public int size() {
            return lower.length;
        }

        @Override
        public double lower(int coordinate) {
            return lower[coordinate];
        }

        @Override
        public double upper(int coordinate) {
            return upper[coordinate];
        }

        @Override
        public double cost(double[] vector) {
            return costs.cost(new Box(this), vector);
        }

        @Override
        public Problem<?> start(Sessions sessions) {
            return new OnVectors(lower, upper, costs.start(sessions, this));
        }
    }
}
