package obbo.internal.search.algorithm.vector;

import obbo.api.random.Draws;
import obbo.api.search.Run;
import obbo.api.search.SearchState;
import obbo.api.search.StatefulAlgorithm;
import obbo.internal.search.method.DeclaredMethod;

/** The whale optimization algorithm of Mirjalili and Lewis, as in its authors' code. */
public final class Whale extends DeclaredMethod<double[]> implements StatefulAlgorithm<double[]> {
    public Whale() {
        super("woa", double[].class);
    }

    @Override
    public int defaultPopulation() {
        return 30;
    }

    @Override
    public SearchState<double[]> start(Run<double[]> run, int population) {
        return new Pod(run, population);
    }

    private static final class Pod extends LedState {
        Pod(Run<double[]> run, int population) {
            super(run, population);
        }

        @Override
        public void nextGeneration() {
            double progress = run.progress();
            for (double[] whale : points) {
                if (Draws.chance(random, 0.5)) {
                    encircle(whale, 2 * (1 - progress));
                } else {
                    spiral(whale, Draws.between(random, -1 - progress, 1));
                }
            }
            clampAndEvaluate(best.cost);
            updateBest();
        }

        /** A long step follows a random whale, drawn anew for each coordinate, which may have moved already. */
        private void encircle(double[] whale, double a) {
            double step = Draws.between(random, -a, a);
            double scale = Draws.between(random, 0, 2);
            for (int i = 0; i < dimensions; i++) {
                double leader = Math.abs(step) < 1 ? best.point[i] : points[Draws.below(random, size())][i];
                whale[i] = leader - step * Math.abs(scale * leader - whale[i]);
            }
        }

        private void spiral(double[] whale, double turns) {
            double factor = StrictMath.exp(turns) * StrictMath.cos(2 * Math.PI * turns);
            for (int i = 0; i < dimensions; i++) {
                whale[i] = best.point[i] + Math.abs(best.point[i] - whale[i]) * factor;
            }
        }
    }
}
