package obbo.internal.search.opposition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.TourProblem;
import obbo.api.search.Opposition;
import obbo.api.search.Setting;

/** The list of built-in oppositions. */
public final class Oppositions {
    public static final String NONE = "none";
    public static final String RANDOM = "random";

    public static final Setting INITIALLY =
            Setting.flag("initial-opposition", true, "Whether the first population takes the opposition step.");

    public static final String CENTROID = "centroid";
    public static final Setting CENTROID_BOUNDS = CoordinateRanges.BOUNDS;

    private Oppositions() {}

    /**
     * Removes {@code bounds} from the settings of {@code centroid} if they share it with another opposition, and tells whether it
     * did. In 1.1 {@code centroid} had no such setting, and a grid of that release must keep its results.
     *
     * @param named all oppositions that the settings are stated for
     */
    public static boolean keepCentroidInBox(Map<String, ?> stated, String opposition, Collection<String> named) {
        boolean shared = VectorOpposition.ALL.stream()
                .map(VectorOpposition::name)
                .anyMatch(name -> !name.equals(CENTROID) && named.stream().anyMatch(name::equalsIgnoreCase));
        return shared && opposition.equalsIgnoreCase(CENTROID) && stated.remove(CENTROID_BOUNDS.name()) != null;
    }

    public static List<Opposition<?>> builtIn() {
        List<Opposition<?>> all = new ArrayList<>();
        for (PositionMap positions : PositionMap.values()) {
            all.add(new PermutationOpposition(positions));
        }
        all.addAll(Reflection.ALL);
        all.add(new TowardBest());
        all.addAll(VectorOpposition.ALL);
        all.add(new RandomControl<>(int[].class));
        all.add(new RandomControl<>(double[].class));
        return all;
    }

    /** Tells whether a stretch costs the same in both directions. Without weights, this is assumed of every circular problem. */
    static boolean isReversible(PermutationProblem problem) {
        return problem instanceof TourProblem tour ? tour.symmetric() : problem.circular();
    }
}
