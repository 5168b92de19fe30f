package obbo.internal.search.opposition;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.TourProblem;
import obbo.api.problem.VectorProblem;
import obbo.api.search.Opposer;
import obbo.api.search.Population;
import obbo.api.search.RankedOpposer;
import obbo.api.search.Setting;
import obbo.api.search.Settings;

/**
 * The matched control of any opposition. It has the opposites made as usual, and offers a random stand-in of the same
 * size in place of each. The opposites themselves are never evaluated, so the evaluations stay the same.
 */
public final class MatchedControl {
    public static final String MATCHED = "matched";

    public static final String RANGE = "range";

    public static final Setting SETTING = Setting.choice(
            "control",
            "none",
            List.of("none", MATCHED, RANGE),
            "With matched, a random change of the same size takes the place of each opposite. Range is release 1.1's"
                    + " stand-in on vectors, which is too weak to credit a gain.");

    /** Fewer individuals do not show where a mirror is, and span too few directions. */
    public static final int FEWEST_VECTORS = 4;

    /** Hears, at each jump on vectors, whether the opposites were mirror images. */
    public interface MirrorCount {
        void countJump(boolean mirrored);
    }

    private MatchedControl() {}

    /** Returns that of the matched stand-ins for a problem. On vectors, revision 1 was what {@link #RANGE} is now. */
    public static int revisionFor(Problem<?> problem) {
        return problem instanceof VectorProblem || (problem instanceof TourProblem tour && !tour.symmetric()) ? 2 : 1;
    }

    /** Returns an opposer that offers stand-ins for another's opposites, drawn from a generator of their own. */
    @SuppressWarnings("unchecked") // Problem is sealed, and each kind fixes S.
    public static <S> Opposer<S> of(
            Problem<S> problem, Opposer<S> opposer, Settings settings, SplittableRandom random, MirrorCount mirrors) {
        return (Opposer<S>)
                switch ((Problem<?>) problem) {
                    case PermutationProblem orders -> ofPermutations(orders, (Opposer<int[]>) opposer, random);
                    case VectorProblem box
                    when settings.text(SETTING).equals(RANGE) ->
                        new RangeStandIns(box.size(), (Opposer<double[]>) opposer, OpposedShare.of(settings), random);
                    case VectorProblem box -> new VectorStandIns(box, (Opposer<double[]>) opposer, random, mirrors);
                };
    }

    private static Opposer<int[]> ofPermutations(
            PermutationProblem problem, Opposer<int[]> opposer, SplittableRandom random) {
        int size = problem.size();
        PermutationStandIn standIn = problem.positionsMatter()
                ? new ShuffledPositions(size, random)
                : new ShuffledPieces(size, problem.circular(), Oppositions.isReversible(problem), random);
        int[] opposite = new int[size];
        int[] positions = new int[size];
        return new RankedOpposer<>() {
            @Override
            public void prepare(Population<int[]> population, double progress) {
                opposer.prepare(population, progress);
            }

            @Override
            public void oppose(int[] individual, int rank, int[] offered) {
                opposer.oppose(individual, rank, opposite);
                locate(opposite, positions);
                standIn.draw(individual, opposite, positions, offered);
            }
        };
    }

    /** Finds each item's position. A plug-in's faulty opposite is caught here, since no evaluation will see it. */
    private static void locate(int[] opposite, int[] positions) {
        Arrays.fill(positions, -1);
        for (int position = 0; position < opposite.length; position++) {
            int item = opposite[position];
            if (item < 0 || item >= positions.length || positions[item] >= 0) {
                throw new IllegalStateException("an opposite is not a permutation");
            }
            positions[item] = position;
        }
    }
}
