package obbo.internal.search.opposition;

import java.util.List;
import java.util.SplittableRandom;
import obbo.api.problem.VectorProblem;
import obbo.api.random.Draws;
import obbo.api.search.Population;
import obbo.api.search.Setting;
import obbo.api.search.Settings;
import obbo.internal.problems.instance.Vectors;

/** The interval [a, b] in which each coordinate is opposed: the problem's box, or the population's extremes. */
final class CoordinateRanges {
    static final String DOMAIN = "domain";
    static final String POPULATION = "population";
    private static final String DOMAIN_THEN_POPULATION = "domain-then-population";

    /** The setting of the oppositions that usually take the box. */
    static final Setting BOUNDS = setting(DOMAIN);

    /** The same for those that usually take the population's extremes. */
    static final Setting POPULATION_BOUNDS = setting(POPULATION);

    private final double[] lower;
    private final double[] upper;
    private final boolean followsPopulation;
    private boolean keepsBoxOnce;

    CoordinateRanges(VectorProblem box, String bounds, Settings settings) {
        lower = Vectors.lowerBounds(box);
        upper = Vectors.upperBounds(box);
        followsPopulation = !bounds.equals(DOMAIN);
        keepsBoxOnce = bounds.equals(DOMAIN_THEN_POPULATION) && settings.flag(Oppositions.INITIALLY);
    }

    private static Setting setting(String usual) {
        return Setting.choice(
                "bounds",
                usual,
                List.of(DOMAIN, POPULATION, DOMAIN_THEN_POPULATION),
                "Where a coordinate's interval comes from: the problem's box, the current population's extremes, or the"
                        + " box for the first population and the extremes for every jump after it.");
    }

    /** Sets the intervals for the next jump. */
    void update(Population<double[]> population) {
        if (keepsBoxOnce) {
            keepsBoxOnce = false;
            return;
        }
        for (int rank = 0; followsPopulation && rank < population.size(); rank++) {
            double[] vector = population.get(rank);
            for (int i = 0; i < vector.length; i++) {
                lower[i] = rank == 0 ? vector[i] : Math.min(lower[i], vector[i]);
                upper[i] = rank == 0 ? vector[i] : Math.max(upper[i], vector[i]);
            }
        }
    }

    double lower(int coordinate) {
        return lower[coordinate];
    }

    double upper(int coordinate) {
        return upper[coordinate];
    }

    /** Returns a + b. */
    double sum(int coordinate) {
        return lower[coordinate] + upper[coordinate];
    }

    double centre(int coordinate) {
        return sum(coordinate) / 2;
    }

    /** Moves a value to the nearer end if it lies outside. Rounding alone can put a + b - x there. */
    double clamp(int coordinate, double value) {
        return Math.clamp(value, lower[coordinate], upper[coordinate]);
    }

    double draw(int coordinate, SplittableRandom random) {
        return clamp(coordinate, Draws.between(random, lower[coordinate], upper[coordinate]));
    }

    /** Returns a value that lies in the interval, and a uniform one in place of any other. */
    double keepOrDraw(int coordinate, double value, SplittableRandom random) {
        return value >= lower[coordinate] && value <= upper[coordinate] ? value : draw(coordinate, random);
    }
}
