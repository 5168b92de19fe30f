package obbo.internal.search.algorithm.vector;

import obbo.api.random.Draws;
import obbo.api.search.Run;
import obbo.api.search.SearchState;
import obbo.api.search.StatefulAlgorithm;
import obbo.internal.problems.landscape.Sines;
import obbo.internal.search.method.DeclaredMethod;

/** Mirjalili's sine cosine algorithm. */
public final class SineCosine extends DeclaredMethod<double[]> implements StatefulAlgorithm<double[]> {

    public SineCosine() {
        super("sca", double[].class);
    }

    @Override
    public int defaultPopulation() {
        return 30;
    }

    @Override
    public SearchState<double[]> start(Run<double[]> run, int population) {
        return new Agents(run, population);
    }

    private static final class Agents extends LedState {
        Agents(Run<double[]> run, int population) {
            super(run, population);
        }

        @Override
        public void nextGeneration() {
            double amplitude = 2 * (1 - run.progress());
            for (double[] x : points) {
                for (int i = 0; i < dimensions; i++) {
                    // The paper tosses a coin for the sine or the cosine. Over a whole turn, both have one
                    // distribution.
                    double wave = Sines.sin(Draws.between(random, 0, 2 * Math.PI));
                    x[i] += amplitude * wave * Math.abs(Draws.between(random, 0, 2) * best.point[i] - x[i]);
                }
            }
            clampAndEvaluate(best.cost);
            updateBest();
        }
    }
}
