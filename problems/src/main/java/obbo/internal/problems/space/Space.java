package obbo.internal.problems.space;

import java.nio.file.Path;
import java.util.SplittableRandom;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;

/** The solutions of a problem: how they are stored, drawn, checked, compared and written. It is immutable. */
public sealed interface Space<S> permits Orders, Box {
    @SuppressWarnings("unchecked") // Problem is sealed, and each kind fixes S.
    static <S> Space<S> of(Problem<S> problem) {
        return (Space<S>)
                switch ((Problem<?>) problem) {
                    case PermutationProblem orders -> new Orders(orders);
                    case VectorProblem vectors -> new Box(vectors);
                };
    }

    /** Returns {@code int[].class} or {@code double[].class}. */
    Class<S> solutionType();

    /** Returns a new array of a solution's length. */
    S blank();

    void copy(S from, S to);

    /** Fills a solution uniformly at random. */
    void randomize(S solution, SplittableRandom random);

    boolean contains(S solution);

    /** Says what every solution is, as in "order that has each of the 5 items once". */
    String rule();

    /** Moves an array that is no solution to the nearest one, and tells whether there is such a thing. */
    boolean repair(S solution);

    /** Returns 64 bits that stand for the array. Two that differ collide with a chance of about 2^-64. */
    long fingerprint(S solution);

    /**
     * Returns how far apart two solutions are, from 0 to 1: the share of one order's neighbouring pairs that the other lacks,
     * or the root mean square difference of two vectors as a share of the box.
     */
    double distance(S one, S other);

    /** Returns a solution's numbers with spaces between, as programs read them. */
    String line(S solution);

    /** Writes a solution's numbers into a longer array, from some place on. */
    void toNumbers(S solution, double[] numbers, int from);

    /** Returns the array of some numbers that a program wrote, which may be no solution. */
    S fromNumbers(double[] numbers);

    /** Reads a file with a number a line, as {@link Solution#text} writes it. */
    S read(Path file, String instance);

    /** Opens the problem's evaluator for one run. */
    CostFunction<S> open();

    /** Stafford's 64-bit finaliser, variant 13. */
    static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
