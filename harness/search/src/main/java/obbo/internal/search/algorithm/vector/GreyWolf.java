package obbo.internal.search.algorithm.vector;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.api.random.Draws;
import obbo.api.search.Run;
import obbo.api.search.SearchState;
import obbo.api.search.StatefulAlgorithm;
import obbo.internal.search.method.DeclaredMethod;
import obbo.internal.search.run.ConstraintRule;

/** The grey wolf optimizer of Mirjalili, Mirjalili and Lewis, with the leaders chosen as in its authors' code. */
public final class GreyWolf extends DeclaredMethod<double[]> implements StatefulAlgorithm<double[]> {
    private static final int LEADERS = 3;

    public GreyWolf() {
        super("gwo", double[].class);
    }

    @Override
    public int defaultPopulation() {
        return 30;
    }

    @Override
    public SearchState<double[]> start(Run<double[]> run, int population) {
        return new Pack(run, population);
    }

    private static final class Pack extends VectorState {
        /** Alpha, beta and delta. */
        private final BestPoint[] leaders = new BestPoint[LEADERS];

        private final double[] draws = new double[2 * LEADERS * dimensions];

        Pack(Run<double[]> run, int population) {
            super(run, population);
            // The authors start an unfilled leader at the origin, which would be one more pull toward it.
            Arrays.setAll(leaders, leader -> new BestPoint(points[0]));
            IntStream.range(0, population).forEach(this::challengeLeaders);
        }

        @Override
        public void nextGeneration() {
            double a = 2 * (1 - run.progress());
            double[] alpha = leaders[0].point;
            double[] beta = leaders[1].point;
            double[] delta = leaders[2].point;
            for (double[] wolf : points) {
                // Drawing first keeps the generator in a register, and the arithmetic free of it.
                for (int k = 0; k < draws.length; k++) {
                    draws[k] = Draws.unit(random);
                }
                for (int i = 0, k = 0; i < dimensions; i++, k += 2 * LEADERS) {
                    wolf[i] = (0
                                    + toward(alpha[i], wolf[i], a, k)
                                    + toward(beta[i], wolf[i], a, k + 2)
                                    + toward(delta[i], wolf[i], a, k + 4))
                            / LEADERS;
                }
            }
            clampAndEvaluate(Math.max(leaders[0].cost, Math.max(leaders[1].cost, leaders[2].cost)));
            IntStream.range(0, size()).forEach(this::challengeLeaders);
        }

        /** Returns where one leader sends a coordinate, by the two draws from an index on. */
        private double toward(double leader, double x, double a, int draw) {
            double step = -a + draws[draw] * (2 * a);
            return leader - step * Math.abs(2 * draws[draw + 1] * leader - x);
        }

        /** A wolf overwrites the first leader that it beats, who is not demoted. A tie changes nothing. */
        private void challengeLeaders(int place) {
            for (BestPoint leader : leaders) {
                if (costs[place] <= leader.cost) {
                    leader.offer(points[place], costs[place]);
                    return;
                }
            }
        }

        @Override
        public void rerank(ConstraintRule rule) {
            super.rerank(rule);
            Stream.of(leaders).forEach(leader -> leader.rerank(rule));
            Arrays.sort(leaders, Comparator.comparingDouble(leader -> leader.cost));
            IntStream.range(0, size()).forEach(this::challengeLeaders);
        }

        @Override
        public void replace(int place, double[] opposite, double cost) {
            super.replace(place, opposite, cost);
            challengeLeaders(place);
        }
    }
}
