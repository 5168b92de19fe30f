package obbo.internal.program;

import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.space.Box;
import obbo.internal.problems.space.Orders;

/** A problem whose costs come from a program. */
public sealed interface ProgramProblem {
    ProgramObjective costs();

    /** Returns the problem for one run, with a process. The run closes its {@link #costs}. */
    Problem<?> start(Launcher launcher);

    record OnOrders(int size, ProgramObjective costs) implements ProgramProblem, PermutationProblem {
        @Override
        public double cost(int[] order) {
            return costs.cost(new Orders(this).line(order));
        }

        @Override
        public Problem<?> start(Launcher launcher) {
            return new OnOrders(size, costs.start(launcher));
        }
    }

    record OnVectors(double[] lower, double[] upper, ProgramObjective costs) implements ProgramProblem, VectorProblem {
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
            return costs.cost(new Box(this).line(vector));
        }

        @Override
        public Problem<?> start(Launcher launcher) {
            return new OnVectors(lower, upper, costs.start(launcher));
        }
    }
}
