package obbo.internal.experiment.plan;

import java.util.Map;
import obbo.api.problem.Objective;
import obbo.internal.problems.coloring.ColoringFamily;
import obbo.internal.problems.tsp.TourFamily;
import obbo.internal.search.opposition.MatchedControl;
import obbo.internal.search.runner.Configuration;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Brings what earlier releases stored up to date, so that no other code has to know of them. */
public final class OldReleases {
    private OldReleases() {}

    /** Reads a plan of any release. */
    public static Plan plan(JsonNode stored) {
        // Release 1.0 stored no objective, but a kind of its own for colourings.
        for (JsonNode node : stored.path("instances")) {
            if (node instanceof ObjectNode instance && !instance.has("objective")) {
                String kind = instance.path("kind").asString();
                boolean coloring = kind.equals("COLORING");
                Objective other = kind.equals(Kind.TOUR.name()) ? TourFamily.INSTANCE.objective() : Objective.COST;
                instance.put("kind", coloring ? Kind.PERMUTATION.name() : kind);
                instance.set(
                        "objective", Json.MAPPER.valueToTree(coloring ? ColoringFamily.INSTANCE.objective() : other));
            }
        }
        // Releases 1.0 and 1.1 stored no runs for each cell, and no comparisons.
        Plan plan = Json.MAPPER.treeToValue(stored, Plan.class);
        return stored.has("comparisons") ? plan : plan.completed();
    }

    /** Tells whether a run had the range control, which release 1.1 stored on vectors under the name {@code matched}. */
    public static boolean usedRangeControl(Map<String, String> settings, String revision, boolean onVectors) {
        String control = settings.get(MatchedControl.SETTING.name());
        return onVectors
                && (MatchedControl.RANGE.equals(control)
                        || (MatchedControl.MATCHED.equals(control)
                                && !revision.contains(", " + Configuration.CONTROL + " ")));
    }
}
