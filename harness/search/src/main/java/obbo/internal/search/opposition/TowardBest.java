package obbo.internal.search.opposition;

import java.util.SplittableRandom;
import obbo.api.problem.Move;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.random.Draws;
import obbo.api.search.Opposer;
import obbo.api.search.Opposition;
import obbo.api.search.Population;
import obbo.api.search.Setting;
import obbo.api.search.Settings;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.method.DeclaredMethod;

/**
 * Quasi-reflection with the population's best as the centre: a few moves on a path from the individual to the best, as in path
 * relinking. Each move gives the individual one feature of the best that it lacks.
 */
final class TowardBest extends DeclaredMethod<int[]> implements Opposition<int[]> {
    private static final Setting STEPS =
            Setting.whole("steps", 1, 1, 1_000_000, "How many moves an opposite makes toward the population's best.");

    TowardBest() {
        super("toward-best", int[].class, STEPS);
    }

    @Override
    public boolean madeFor(Problem<int[]> problem) {
        return false;
    }

    @Override
    public Opposer<int[]> opposer(Problem<int[]> problem, Settings settings, SplittableRandom random) {
        return new Relinking(PermutationProblem.of(problem), settings.whole(STEPS), random);
    }

    private static final class Relinking implements Opposer<int[]> {
        private final Move move;
        private final boolean circular;
        private final int steps;
        private final SplittableRandom random;
        private final int[] positions;
        private final int[] lacking;
        private int[] best = {};

        Relinking(PermutationProblem problem, int steps, SplittableRandom random) {
            this.steps = steps;
            this.random = random;
            circular = problem.circular();
            move = problem.positionsMatter()
                    ? Move.SWAP
                    : Oppositions.isReversible(problem) ? Move.REVERSAL : Move.INSERTION;
            positions = new int[problem.size()];
            lacking = new int[problem.size()];
        }

        @Override
        public void prepare(Population<int[]> population) {
            best = population.get(0).clone();
        }

        @Override
        public void oppose(int[] individual, int[] opposite) {
            System.arraycopy(individual, 0, opposite, 0, individual.length);
            for (int step = 0; step < steps; step++) {
                Permutations.invert(opposite, positions);
                int count = 0;
                for (int place = 0; place < best.length; place++) {
                    if (lacks(place)) {
                        lacking[count++] = place;
                    }
                }
                if (count == 0) {
                    return;
                }
                adopt(opposite, lacking[Draws.below(random, count)]);
            }
        }

        /** The best's feature at a place is its item there, or else that this item follows the one before it or comes first. */
        private boolean lacks(int place) {
            int at = positions[best[place]];
            if (move == Move.SWAP || (place == 0 && !circular)) {
                return at != place;
            }
            int apart = at - positions[before(place)];
            int round = circular ? Math.floorMod(apart, best.length) : apart;
            return round != 1 && (move != Move.REVERSAL || round != best.length - 1);
        }

        private void adopt(int[] order, int place) {
            int at = positions[best[place]];
            if (move == Move.SWAP || (place == 0 && !circular)) {
                move.apply(order, at, place);
                return;
            }
            int anchor = positions[before(place)];
            if (move == Move.INSERTION) {
                move.apply(order, at, at < anchor ? anchor : anchor + 1);
            } else if (Draws.chance(random, 0.5)) { // Either of two reversals makes the edge.
                move.apply(order, Math.min(at, anchor) + 1, Math.max(at, anchor));
            } else {
                move.apply(order, Math.min(at, anchor), Math.max(at, anchor) - 1);
            }
        }

        private int before(int place) {
            return best[(place == 0 ? best.length : place) - 1];
        }
    }
}
