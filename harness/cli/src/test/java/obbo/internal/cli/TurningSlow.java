package obbo.internal.cli;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.ProblemSource;

/** Its evaluations are quick at first, and then each takes a tenth of a second. */
record TurningSlow(int size, AtomicInteger calls) implements PermutationProblem, ProblemSource {
    static final int QUICK = 50_000;

    @Override
    public double cost(int[] order) {
        if (calls.incrementAndGet() > QUICK) {
            LockSupport.parkNanos(100_000_000);
        }
        return order[0];
    }

    @Override
    public Optional<Problem<?>> named(String name) {
        return Optional.of(this);
    }
}
