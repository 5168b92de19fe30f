package obbo.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.grid.Grid;
import obbo.internal.experiment.grid.Value;
import picocli.CommandLine.Option;

/** The seed and the budget. They are checked with the rest of the grid, and spelt as in a grid file. */
final class BudgetOptions {
    private final Map<String, Value> limits = new LinkedHashMap<>();
    private final Map<String, Value> scalars = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "S", order = 20, description = "The master seed.")
    void seed(String text) {
        put(scalars, Grid.SEED.name(), text);
    }

    @Option(
            names = "--generations",
            paramLabel = "N",
            order = 21,
            description = "End a run after N generations. Any limit given here replaces the whole budget.")
    void generations(String text) {
        put(limits, "generations", text);
    }

    @Option(names = "--evaluations", paramLabel = "N", order = 22, description = "End a run after N evaluations.")
    void evaluations(String text) {
        put(limits, "evaluations", text);
    }

    @Option(names = "--seconds", paramLabel = "T", order = 23, description = "End a run after T seconds.")
    void seconds(String text) {
        put(limits, "seconds", text);
    }

    @Option(
            names = "--target",
            paramLabel = "COST",
            order = 24,
            description =
                    "End a run at this cost or below, or with 'precision' at that error; it needs a second limit.")
    void target(String text) {
        put(limits, "target", text);
    }

    private static void put(Map<String, Value> values, String key, String text) {
        values.put(key, Value.ofFlag("--" + key, text));
    }

    /** Makes this a budget in evaluations, with so many unless it states them, and refuses any other measure. */
    void countEvaluations(long usual) {
        for (String key : List.of("generations", "seconds")) {
            if (limits.containsKey(key)) {
                throw new BadInputException(
                        "an audit gives every variant the same evaluations, so use --evaluations in place of --" + key);
            }
        }
        limits.putIfAbsent("evaluations", Value.ofFlag("--evaluations", Long.toString(usual)));
    }

    void applyTo(Grid grid) {
        scalars.forEach(grid::set);
        grid.replaceBudget(limits);
    }
}
