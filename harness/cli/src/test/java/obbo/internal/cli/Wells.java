package obbo.internal.cli;

import java.util.Optional;
import obbo.api.problem.Problem;
import obbo.api.problem.ProblemSource;
import obbo.api.problem.VectorProblem;

/** A wide and shallow well, and a narrow and deep one, whose place is the other's times a factor. */
record Wells(int size, double factor) implements VectorProblem, ProblemSource {
    @Override
    public double lower(int coordinate) {
        return -5;
    }

    @Override
    public double upper(int coordinate) {
        return 5;
    }

    @Override
    public double cost(double[] x) {
        double toWide = 0;
        double toNarrow = 0;
        for (int i = 0; i < size; i++) {
            double centre = i % 2 == 0 ? 2.5 : -1.5;
            toWide += (x[i] - centre) * (x[i] - centre);
            toNarrow += (x[i] - factor * centre) * (x[i] - factor * centre);
        }
        return Math.min(10 + toWide, 1 + 100 * toNarrow);
    }

    @Override
    public Optional<Problem<?>> named(String name) {
        return Optional.of(this);
    }
}
