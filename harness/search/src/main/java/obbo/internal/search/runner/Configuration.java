package obbo.internal.search.runner;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.api.search.Algorithm;
import obbo.api.search.DirectAlgorithm;
import obbo.api.search.Opposition;
import obbo.api.search.PopulationAlgorithm;
import obbo.api.search.Setting;
import obbo.api.search.Settings;
import obbo.api.search.StatefulAlgorithm;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.algorithm.ProgramAlgorithm;
import obbo.internal.search.localsearch.LocalSearch;
import obbo.internal.search.opposition.MatchedControl;
import obbo.internal.search.population.GenerationLoop;
import obbo.internal.search.population.PopulationSettings;
import org.jspecify.annotations.Nullable;

/**
 * A variant resolved for one instance.
 *
 * @param settings every setting that can affect the run, with {@code algorithm} and {@code opposition}
 * @param identity the same without the defaults, so that it stays the same when a release adds a setting
 * @param pluginClasses the classes of the plug-ins' objects that take part in the run
 */
public record Configuration<S>(
        Instance instance,
        Problem<S> problem,
        Algorithm<S> algorithm,
        @Nullable Opposition<S> opposition,
        @Nullable LocalSearch localSearch,
        SortedMap<String, String> settings,
        SortedMap<String, String> identity,
        List<Class<?>> pluginClasses,
        Overrides overrides)
        implements Settings {

    /** What a revision calls the matched control on vectors. */
    public static final String CONTROL = "matched control";

    @Override
    public String text(Setting setting) {
        return overrides.settings().contains(setting)
                ? setting.defaultValue()
                : settings.getOrDefault(setting.name(), setting.defaultValue());
    }

    /** Tells whether the opposites give way to random stand-ins. */
    public boolean isControl() {
        return canBeMatched() && !text(MatchedControl.SETTING).equals(MatchedControl.SETTING.defaultValue());
    }

    private boolean isMatchedControl() {
        return isControl() && text(MatchedControl.SETTING).equals(MatchedControl.MATCHED);
    }

    public boolean isMatchedOnVectors() {
        return isMatchedControl() && problem instanceof VectorProblem;
    }

    /** Returns the size of the first population, or 0 if the algorithm has none. */
    public int population() {
        return switch (algorithm) {
            case PopulationAlgorithm<S> breeding -> whole(PopulationSettings.population(breeding));
            case StatefulAlgorithm<S> stateful -> PopulationSettings.size(stateful, this, problem);
            case DirectAlgorithm<S> direct -> 0;
        };
    }

    /** Returns why this is no sound control, if it is a control and is not. */
    public Optional<String> faultAsControl() {
        return faultAsControl(algorithm instanceof ProgramAlgorithm ? Integer.MAX_VALUE : population());
    }

    /** Does the same for a population, which a program shows only in its run. */
    Optional<String> faultAsControl(int population) {
        if (isControl()
                && !(problem instanceof VectorProblem)
                && text(MatchedControl.SETTING).equals(MatchedControl.RANGE)) {
            return Optional.of(
                    "the control 'range' is for vectors; on " + instance.ref().name() + ", use 'matched'");
        }

        return isMatchedOnVectors() && population < MatchedControl.FEWEST_VECTORS
                ? Optional.of("on vectors, a matched control needs a population of " + MatchedControl.FEWEST_VECTORS
                        + " or more, and this has " + population)
                : Optional.empty();
    }

    /** Tells whether there is an opposition, and no plug-in has taken the name of the setting {@code control}. */
    public boolean canBeMatched() {
        return opposition != null && !overrides.settings().contains(MatchedControl.SETTING);
    }

    /**
     * Returns the revisions that the methods declare, such as "bbo 1, cw 1". Those of the local search and of the loop are
     * left out while they are 1, since the first release did not store them.
     */
    public String declaredRevision() {
        return algorithm.name() + " " + algorithm.revision()
                + (opposition == null ? "" : ", " + opposition.name() + " " + opposition.revision())
                + (isMatchedControl() ? ifRevised(CONTROL, MatchedControl.revisionFor(problem)) : "")
                + (localSearch == null ? "" : ifRevised(localSearch.name(), localSearch.revision()))
                + (MethodRegistry.hasPopulation(algorithm) ? ifRevised("loop", GenerationLoop.REVISION) : "");
    }

    private static String ifRevised(String name, int revision) {
        return revision == 1 ? "" : ", " + name + " " + revision;
    }
}
