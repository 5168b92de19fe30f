package obbo.internal.search.algorithm.vector;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import obbo.api.problem.Problem;
import obbo.api.search.Run;
import obbo.api.search.SearchState;
import obbo.api.search.Setting;
import obbo.api.search.StatefulAlgorithm;
import obbo.internal.search.method.DeclaredMethod;
import obbo.internal.search.population.ScalesPopulation;
import org.jspecify.annotations.Nullable;

/**
 * The covariance matrix adaptation evolution strategy of Hansen's tutorial, with the active update, and with Auger and
 * Hansen's restarts that double the population (IPOP).
 *
 * <p>Each start draws a uniform population and takes its best as the mean. A generation learns from the last one before it
 * draws, so an opposite that has taken a sample's place counts as that sample.
 */
public final class CmaEs extends DeclaredMethod<double[]> implements StatefulAlgorithm<double[]>, ScalesPopulation {
    public static final String NAME = "cma-es";

    public static final Setting FACTOR = Setting.choice(
            "factor",
            "eigen",
            List.of("eigen", "cholesky"),
            "How the covariance matrix is split to draw from it. cholesky is about as good, and much faster.");

    /** Beyond this, one decomposition takes minutes. */
    private static final int MOST_DIMENSIONS = 2000;

    /** Restarts stop doubling here, so that a long run's memory stays bounded. */
    private static final int MOST_COORDINATES = 1 << 18;

    public CmaEs() {
        super(NAME, double[].class, FACTOR);
    }

    @Override
    public boolean fits(Problem<double[]> problem) {
        return problem.size() <= MOST_DIMENSIONS;
    }

    @Override
    public String scope() {
        return "at most " + MOST_DIMENSIONS + " dimensions";
    }

    @Override
    public int smallestPopulation() {
        return 4;
    }

    @Override
    public int populationFor(int dimensions) {
        return 4 + (int) (3 * StrictMath.log(dimensions));
    }

    @Override
    public String populationRule() {
        return "4 + 3 ln(dimension), rounded down";
    }

    @Override
    public SearchState<double[]> start(Run<double[]> run, int population) {
        return new Samples(run, population);
    }

    private static final class Samples extends VectorState {
        private final double[] widths;
        private Stagnation stagnation;

        /** For each place, the mean square of how far its point was drawn outside the box, in standard deviations. */
        private double[] excesses;

        /** Null while the points are a uniform population. */
        private @Nullable SearchDistribution distribution;

        Samples(Run<double[]> run, int population) {
            super(run, population);
            widths = IntStream.range(0, dimensions)
                    .mapToDouble(i -> upper[i] - lower[i])
                    .toArray();
            stagnation = new Stagnation(dimensions, population);
            excesses = new double[population];
        }

        @Override
        public void nextGeneration() {
            int[] ranking = penalisedRanking();
            if (distribution == null) {
                boolean eigen = run.settings().text(FACTOR).equals(FACTOR.defaultValue());
                distribution = new SearchDistribution(
                        points[ranking[0]],
                        widths,
                        size(),
                        eigen ? new PrincipalAxes(dimensions) : new CholeskyFactor(dimensions));
            } else {
                distribution.adapt(ranking);
                stagnation.add(costs[ranking[0]], costs[ranking[size() / 2]]);
                if (distribution.isDegenerate() || stagnation.hasSetIn()) {
                    restart();
                    return;
                }
            }
            for (int place = 0; place < size(); place++) {
                distribution.draw(place, points[place], random);
                excesses[place] = excess(points[place], distribution);
            }
            clampAndEvaluate(Double.POSITIVE_INFINITY);
        }

        private void restart() {
            drawUniformly((long) size() * dimensions < MOST_COORDINATES ? 2 * size() : size());
            stagnation = new Stagnation(dimensions, size());
            excesses = new double[size()];
            distribution = null;
        }

        private double excess(double[] point, SearchDistribution source) {
            double squares = 0;
            for (int i = 0; i < dimensions; i++) {
                double outside = Math.max(lower[i] - point[i], point[i] - upper[i]);
                if (outside > 0) {
                    double deviations = outside / source.deviation(i);
                    squares += deviations * deviations;
                }
            }
            return squares / dimensions;
        }

        /**
         * A point outside the box has the cost of the nearest one inside, and a penalty after Hansen and others (2009).
         * Scaled by the quartiles of the costs, it curves about as the function does, and so neither hides an optimum
         * near a wall nor lets the mean drift off.
         */
        private int[] penalisedRanking() {
            int[] plain = ranking(costs);
            if (Arrays.stream(excesses).allMatch(excess -> excess == 0)) {
                return plain;
            }
            double[] values = run.rule() == null ? costs : positionsIn(plain);
            double median = values[plain[size() / 2]];
            double spread = values[plain[3 * size() / 4]] - values[plain[size() / 4]];
            // Where nearly all costs are equal, the penalty still has to tell the points apart.
            double weight = 2 * Math.max(spread, Double.MIN_NORMAL);
            double[] penalised = new double[size()];
            Arrays.setAll(penalised, place -> values[place] - median + weight * excesses[place]);
            return ranking(penalised);
        }

        /** Costs that stand for violations dwarf all others, so with constraints the penalty is added to ranks. Ties share one. */
        private double[] positionsIn(int[] ranking) {
            double[] positions = new double[size()];
            for (int rank = 1; rank < size(); rank++) {
                boolean tied = costs[ranking[rank]] == costs[ranking[rank - 1]];
                positions[ranking[rank]] = tied ? positions[ranking[rank - 1]] : rank;
            }
            return positions;
        }

        @Override
        public void replace(int place, double[] opposite, double cost) {
            super.replace(place, opposite, cost);
            excesses[place] = 0;
            if (distribution != null) {
                distribution.inject(place, opposite);
            }
        }
    }
}
