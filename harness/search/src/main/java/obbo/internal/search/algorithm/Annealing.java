package obbo.internal.search.algorithm;

import java.util.SplittableRandom;
import obbo.api.problem.Evaluator;
import obbo.api.problem.Move;
import obbo.api.random.Draws;
import obbo.api.search.DirectAlgorithm;
import obbo.api.search.Run;
import obbo.api.search.Setting;
import obbo.internal.search.method.DeclaredMethod;

/**
 * Simulated annealing. The schedule sets the share of uphill moves to accept, and the temperature is steered to meet
 * it, so no setting depends on the scale of the costs.
 */
final class Annealing extends DeclaredMethod<int[]> implements DirectAlgorithm<int[]> {
    private static final Setting MOVES = MoveMix.setting();

    /** With no planned count, the first cooling takes so many evaluations per item, and each later one twice the last. */
    private static final long FIRST_COOLING = 1000;

    Annealing() {
        super("sa", int[].class, MOVES);
    }

    @Override
    public void search(Run<int[]> run) {
        Walk walk = new Walk(run);
        long length =
                run.plannedEvaluations().orElse(FIRST_COOLING * run.problem().size());
        for (; run.running(); length *= 2) {
            walk.cool(length);
        }
    }

    private static final class Walk {
        private static final int STAGES = 100;

        /**
         * An accepted uphill move lowers the temperature by this share. Every uphill move that is tried raises it by this
         * times the wanted share, so the two balance when just that share is accepted.
         */
        private static final double STEERING = 0.03;

        /** A rise of more temperatures than this has a chance below 1e-8, and need not be measured to the end. */
        private static final double HOPELESS = 19;

        private final Run<int[]> run;
        private final SplittableRandom random;
        private final Evaluator evaluator;
        private final MoveMix moves;
        private final int[] order;
        private double cost;
        private double temperature;
        private double share;

        Walk(Run<int[]> run) {
            this.run = run;
            random = run.random();
            evaluator = run.evaluator();
            moves = MoveMix.named(run.settings().text(MOVES));
            order = run.randomSolution();
            cost = run.evaluate(order);
        }

        /** Lowers the share geometrically. A walk that can try each move only a few times starts colder. */
        void cool(long length) {
            double items = order.length;
            double neighbours = items * items / 2;
            double first = Math.min(0.5, Math.min(2, length / neighbours / 5) / items);
            double last = Math.min(first / 100, 1 / neighbours);
            for (int stage = 0; stage < STAGES; stage++) {
                share = first * StrictMath.pow(last / first, stage / (STAGES - 1.0));
                for (long left = Math.ceilDiv(length, STAGES); left > 0 && run.spend(1); left--) {
                    step();
                }
            }
        }

        private void step() {
            int from = Draws.below(random, order.length);
            int to = Draws.other(random, order.length, from);
            Move move = moves.draw(random);
            double limit = temperature == 0 ? Double.POSITIVE_INFINITY : cost + HOPELESS * temperature;
            double proposed = move.costAfter(evaluator, order, cost, from, to, limit);
            boolean accepted = metropolis(proposed, limit);
            if (accepted) {
                move.apply(order, from, to);
                cost = proposed;
                run.found(order, cost);
            }
        }

        /** Decides on a move by Metropolis's rule, and steers the temperature. */
        private boolean metropolis(double proposed, double limit) {
            double rise = proposed - cost;
            if (rise > 0) {
                temperature = temperature == 0 ? rise * share : temperature * (1 + STEERING * share);
                if (proposed > limit || !Draws.chance(random, StrictMath.exp(-rise / temperature))) {
                    return false;
                }
                temperature /= 1 + STEERING;
            }
            return true;
        }
    }
}
