package obbo.internal.search.population;

import java.util.List;
import obbo.api.problem.Problem;
import obbo.api.search.PopulationAlgorithm;
import obbo.api.search.Setting;
import obbo.api.search.Settings;
import obbo.api.search.StatefulAlgorithm;

/** The settings that the harness adds to every population algorithm. */
public final class PopulationSettings {
    public static final String FITTEST = "fittest";
    public static final String ELITES = "elites";
    public static final String POPULATION = "population";
    static final String BETTER = "better";
    private static final String AUTO = "auto";
    private static final int LARGEST_POPULATION = 1_000_000;

    private PopulationSettings() {}

    public static Setting population(PopulationAlgorithm<?> algorithm) {
        int smallest = algorithm.smallestPopulation();
        return population(Math.max(50, smallest), smallest);
    }

    public static Setting population(StatefulAlgorithm<?> algorithm) {
        int smallest = algorithm.smallestPopulation();
        if (algorithm instanceof ScalesPopulation scaling) {
            return Setting.wordOrNumber(
                    POPULATION,
                    AUTO,
                    new Setting.Range(true, smallest, false, LARGEST_POPULATION),
                    "The number of individuals at the start; auto is " + scaling.populationRule() + ".");
        }
        return population(Math.max(algorithm.defaultPopulation(), smallest), smallest);
    }

    /** Returns the size of the first population on a problem. */
    public static int size(StatefulAlgorithm<?> algorithm, Settings settings, Problem<?> problem) {
        Setting setting = population(algorithm);
        return algorithm instanceof ScalesPopulation scaling
                        && settings.text(setting).equals(AUTO)
                ? scaling.populationFor(problem.size())
                : settings.whole(setting);
    }

    private static Setting population(int usual, int smallest) {
        return Setting.whole(POPULATION, usual, smallest, LARGEST_POPULATION, "The number of individuals.");
    }

    public static Setting survivors(PopulationAlgorithm<?> algorithm) {
        return Setting.choice(
                "survivors",
                algorithm.survivors(),
                List.of(FITTEST, BETTER, "child"),
                "Who stays: the best of parents and children, a child that is no worse than its parent, or every child.");
    }

    /**
     * An algorithm whose own rule is {@code better} has none: an elite that its child has replaced would come back over
     * the worst, and that pressure makes inver-over and DE converge early.
     */
    static Setting elites(PopulationAlgorithm<?> algorithm) {
        return Setting.whole(
                ELITES,
                algorithm.survivors().equals(BETTER) ? 0 : 3,
                0,
                LARGEST_POPULATION,
                "The best individuals that are put back if lost. With survivors: fittest, none is ever lost.");
    }

    public static List<Setting> of(PopulationAlgorithm<?> algorithm) {
        return List.of(population(algorithm), survivors(algorithm), elites(algorithm));
    }
}
