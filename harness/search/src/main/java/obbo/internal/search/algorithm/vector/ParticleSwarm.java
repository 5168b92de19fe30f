package obbo.internal.search.algorithm.vector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import obbo.api.random.Draws;
import obbo.api.search.Run;
import obbo.api.search.SearchState;
import obbo.api.search.Setting;
import obbo.api.search.Settings;
import obbo.api.search.StatefulAlgorithm;
import obbo.internal.search.method.DeclaredMethod;
import obbo.internal.search.run.ConstraintRule;

/** Kennedy and Eberhart's particle swarm with one global best, and by default Clerc's constriction constants. */
public final class ParticleSwarm extends DeclaredMethod<double[]> implements StatefulAlgorithm<double[]> {
    private static final Setting INERTIA =
            Setting.real("inertia", 0.7298, 0, 1, "The share of a velocity that is kept.");
    private static final Setting LAST_INERTIA = Setting.wordOrNumber(
            "inertia-end",
            "same",
            new Setting.Range(false, 0, false, 1),
            "The inertia when the budget is spent. It moves there in a straight line.");
    private static final Setting COGNITIVE =
            Setting.real("cognitive", 1.49618, 0, 10, "c1, the greatest pull toward a particle's own best point.");
    private static final Setting SOCIAL =
            Setting.real("social", 1.49618, 0, 10, "c2, the greatest pull toward the swarm's best point.");

    /** What a wall does to a velocity, as in the standard PSO of 2011. At 0, a whole swarm can stick to a wall. */
    private static final double REBOUND = -0.5;

    public ParticleSwarm() {
        super("pso", double[].class, INERTIA, LAST_INERTIA, COGNITIVE, SOCIAL);
    }

    @Override
    public SearchState<double[]> start(Run<double[]> run, int population) {
        return new Swarm(run, population);
    }

    private static final class Swarm extends VectorState {
        private final double firstInertia;
        private final double lastInertia;
        private final double cognitive;
        private final double social;
        private final double[][] velocities;
        private final BestPoint[] ownBests;
        private final BestPoint swarmBest;

        /** The particles whose own best has only a least cost. */
        private final BitSet inexact = new BitSet();

        Swarm(Run<double[]> run, int population) {
            super(run, population);
            Settings settings = run.settings();
            boolean constant = settings.text(LAST_INERTIA).equals(LAST_INERTIA.defaultValue());
            firstInertia = settings.real(INERTIA);
            lastInertia = settings.real(constant ? INERTIA : LAST_INERTIA);
            cognitive = settings.real(COGNITIVE);
            social = settings.real(SOCIAL);
            velocities = new double[population][dimensions];
            ownBests = Arrays.stream(points).map(BestPoint::new).toArray(BestPoint[]::new);
            swarmBest = new BestPoint(points[0]);
            IntStream.range(0, population).forEach(this::remember);
        }

        /** All particles move before any is evaluated, so they follow the same best. */
        @Override
        public void nextGeneration() {
            double inertia = firstInertia + run.progress() * (lastInertia - firstInertia);
            for (int place = 0; place < size(); place++) {
                move(points[place], velocities[place], ownBests[place].point, inertia);
            }
            evaluate(swarmBest.cost);
            IntStream.range(0, size()).forEach(this::remember);
        }

        private void move(double[] x, double[] velocity, double[] ownBest, double inertia) {
            for (int i = 0; i < dimensions; i++) {
                velocity[i] = inertia * velocity[i]
                        + cognitive * Draws.unit(random) * (ownBest[i] - x[i])
                        + social * Draws.unit(random) * (swarmBest.point[i] - x[i]);
                x[i] += velocity[i];
                if (x[i] < lower[i] || x[i] > upper[i]) {
                    x[i] = x[i] < lower[i] ? lower[i] : upper[i];
                    velocity[i] *= REBOUND;
                }
            }
        }

        /** Least costs decide whether a particle has beaten its own best, unless they are too close to tell. */
        private void remember(int place) {
            BestPoint own = ownBests[place];
            if (quick != null && quick.mayTie(costs[place], own.cost)) {
                costs[place] = cost(place);
                own.cost = inexact.get(place) ? run.problem().cost(own.point) : own.cost;
                inexact.clear(place);
            }
            if (costs[place] < own.cost) {
                own.offer(points[place], costs[place]);
                inexact.set(place, !isExact(place));
            }
            swarmBest.offer(points[place], costs[place]);
        }

        @Override
        public void rerank(ConstraintRule rule) {
            super.rerank(rule);
            swarmBest.rerank(rule);
            for (int place = 0; place < size(); place++) {
                ownBests[place].rerank(rule);
                ownBests[place].offer(points[place], costs[place]);
                swarmBest.offer(ownBests[place].point, ownBests[place].cost);
            }
        }

        @Override
        public void replace(int place, double[] opposite, double cost) {
            super.replace(place, opposite, cost);
            Arrays.fill(velocities[place], 0); // The old velocity belongs to the old position.
            remember(place);
        }
    }
}
