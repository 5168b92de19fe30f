package obbo.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.grid.Grid;
import obbo.internal.experiment.grid.Value;
import obbo.internal.search.run.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed and the budget. They are checked with the rest of the grid, and spelt as in a grid file. */
final class BudgetOptions {
    private final Map<String, Value> limits = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "S", order = 20, description = "The master seed.")
    private @Nullable String seed;

    @Option(
            names = "--generations",
            paramLabel = "N",
            order = 21,
            description = "End a run after N generations. Any limit given here replaces the whole budget.")
    void generations(String text) {
        put("generations", text);
    }

    @Option(names = "--evaluations", paramLabel = "N", order = 22, description = "End a run after N evaluations.")
    void evaluations(String text) {
        put("evaluations", text);
    }

    @Option(
            names = "--evaluations-per-dimension",
            paramLabel = "N",
            order = 23,
            description = "The same, times the instance's coordinates or items.")
    void evaluationsPerDimension(String text) {
        put(Budget.PER_DIMENSION, text);
    }

    @Option(names = "--seconds", paramLabel = "T", order = 24, description = "End a run after T seconds.")
    void seconds(String text) {
        put("seconds", text);
    }

    @Option(
            names = "--target",
            paramLabel = "COST",
            order = 25,
            description =
                    "End a run at this cost or below, or with 'precision' at that error; it needs a second limit.")
    void target(String text) {
        put("target", text);
    }

    private void put(String key, String text) {
        limits.put(key, Value.ofFlag("--" + key, text));
    }

    /** Makes this a budget in evaluations, with so many unless it states them, and refuses any other measure. */
    void countEvaluations(long usual) {
        for (String key : List.of("generations", "seconds")) {
            if (limits.containsKey(key)) {
                throw new BadInputException(
                        "an audit gives every variant the same evaluations, so use --evaluations in place of --" + key);
            }
        }
        if (!limits.containsKey(Budget.PER_DIMENSION)) {
            limits.putIfAbsent("evaluations", Value.ofFlag("--evaluations", Long.toString(usual)));
        }
    }

    void applyTo(Grid grid) {
        grid.setByFlag(Grid.SEED.name(), seed);
        grid.replaceBudget(limits);
    }
}
