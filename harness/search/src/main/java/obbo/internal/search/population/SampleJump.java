package obbo.internal.search.population;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import obbo.api.problem.VectorProblem;
import obbo.api.search.Opposer;
import obbo.api.search.Opposition;
import obbo.api.search.SearchState;
import obbo.api.search.Settings;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.search.opposition.Oppositions;

/** One jump of a small, fixed population in two dimensions, for a picture. Coordinates run from 0 to 1 across the box. */
public record SampleJump(List<double[]> points, List<double[]> opposites) {
    private static final double WALL = 5;
    private static final double PROGRESS = 0.01;
    private static final double[] OPTIMUM = {2, 2};

    /** By rank. They lie off the centre, so that the box's interval, their own and their mean all differ. */
    private static final double[][] POINTS = {{1.6, 2.2}, {3.2, 1}, {2.9, 3.9}, {-0.4, 3}, {1.2, -0.6}, {4.3, -0.3}};

    /** Returns the jump, unless the opposition does not fit so plain a problem or leaves its box. */
    public static Optional<SampleJump> of(Opposition<double[]> opposition, Settings settings, long seed) {
        Square square = new Square(2);
        if (!opposition.fits(square)) {
            return Optional.empty();
        }
        Settings laterJump = setting -> setting.equals(Oppositions.INITIALLY) ? "false" : settings.text(setting);
        Opposer<double[]> opposer = opposition.opposer(square, laterJump, new SplittableRandom(seed));
        RankedState<double[]> population = RankedState.of(new FixedPoints(square));
        opposer.prepare(population, PROGRESS);
        double[][] opposites = new double[POINTS.length][2];
        for (int rank = 0; rank < POINTS.length; rank++) {
            opposer.oppose(population.get(rank), rank, opposites[rank]);
        }
        return Arrays.stream(opposites).allMatch(opposite -> Vectors.liesIn(square, opposite))
                ? Optional.of(new SampleJump(shares(POINTS), shares(opposites)))
                : Optional.empty();
    }

    private record Square(int size) implements VectorProblem {
        @Override
        public double lower(int coordinate) {
            return -WALL;
        }

        @Override
        public double upper(int coordinate) {
            return WALL;
        }

        @Override
        public double cost(double[] x) {
            return StrictMath.hypot(x[0] - OPTIMUM[0], x[1] - OPTIMUM[1]);
        }
    }

    private record FixedPoints(Square square) implements SearchState<double[]> {
        @Override
        public int size() {
            return POINTS.length;
        }

        @Override
        public double[] solution(int place) {
            return POINTS[place].clone();
        }

        @Override
        public double cost(int place) {
            return square.cost(POINTS[place]);
        }

        @Override
        public void nextGeneration() {
            throw new UnsupportedOperationException("the sample population never changes");
        }

        @Override
        public void replace(int place, double[] opposite, double cost) {
            nextGeneration();
        }
    }

    private static List<double[]> shares(double[][] vectors) {
        return Arrays.stream(vectors)
                .map(vector -> Arrays.stream(vector)
                        .map(value -> Math.rint(1000 * (value + WALL) / (2 * WALL)) / 1000)
                        .toArray())
                .toList();
    }
}
