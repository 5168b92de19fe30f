package obbo.internal.search.run;

import java.util.SplittableRandom;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;

/** What differs between permutations and vectors: how they are stored, drawn, hashed and measured. It serves one run. */
public sealed interface Representation<S> extends AutoCloseable
        permits PermutationRepresentation, VectorRepresentation {
    /** Opens the problem's evaluator. */
    @SuppressWarnings("unchecked") // Problem is sealed, and each kind fixes S.
    static <S> Representation<S> open(Problem<S> problem) {
        return (Representation<S>)
                switch ((Problem<?>) problem) {
                    case PermutationProblem orders -> new PermutationRepresentation(orders);
                    case VectorProblem vectors -> new VectorRepresentation(vectors, vectors.evaluator());
                };
    }

    /** Returns the evaluator that was opened. */
    Object evaluator();

    @Override
    default void close() {
        if (evaluator() instanceof AutoCloseable resource) {
            try {
                resource.close();
            } catch (Exception e) {
                throw new IllegalStateException("the problem's evaluator could not be closed: " + e, e);
            }
        }
    }

    /** Returns a new array of a solution's length. */
    S blank();

    void copy(S from, S to);

    void randomize(S solution, SplittableRandom random);

    /** Returns the cost if it is within the limit, and otherwise any number above the limit. */
    double cost(S solution, double limit);

    /** Returns 64 bits that stand for the array. Two that differ collide with a chance of about 2^-64. */
    long fingerprint(S solution);

    /**
     * Returns how far apart two solutions are, from 0 to 1: the share of one order's neighbouring pairs that the other
     * lacks, or the root mean square difference of two vectors as a share of the box.
     */
    double distance(S one, S other);

    boolean contains(S solution);

    /** Stafford's 64-bit finaliser, variant 13. */
    static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
