package obbo.internal.experiment.schedule;

import obbo.internal.experiment.plan.Cell;
import obbo.internal.experiment.plan.Kind;
import obbo.internal.experiment.plan.PlannedInstance;
import obbo.internal.problems.util.Numbers;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.run.Budget;
import obbo.internal.search.run.RunContext;

/**
 * A guess at a run's time, in nanoseconds of a typical core. It orders the runs, splits the shards and weighs the
 * progress bar, so it comes from the plan alone and only its proportions matter.
 */
final class ExpectedWork {
    private static final double PER_EVALUATION = 50;

    private ExpectedWork() {}

    static double of(PlannedInstance instance, Cell cell, Budget budget) {
        double population = Math.max(1, number(cell, "population", RunContext.EVALUATIONS_PER_GENERATION));
        double jumps = number(cell, "jumping-rate", 0);
        Long generations = budget.generations();
        Long allowed = budget.evaluations();
        Double seconds = budget.seconds();
        double evaluations = Math.min(
                generations == null ? Double.POSITIVE_INFINITY : (generations + 1) * population * (1 + jumps),
                allowed == null ? Double.POSITIVE_INFINITY : allowed.doubleValue());
        double whole = instance.size() * (instance.kind() == Kind.TOUR ? 2.0 : 10.0);
        double child = instance.kind() == Kind.TOUR ? whole / 50 : whole / 2;
        boolean drawn = cell.opposition().equals(Oppositions.RANDOM) || cell.isControl();
        double opposite = drawn ? 2 * whole : whole / 4;
        double each = PER_EVALUATION + (child + jumps * opposite) / (1 + jumps);
        double time = evaluations * each + population * whole;
        return Math.max(1, seconds == null ? time : Math.min(time, seconds * 1e9));
    }

    private static double number(Cell cell, String key, double otherwise) {
        String value = cell.settings().get(key);
        // A plug-in may give a setting of this name another meaning.
        return value == null
                ? otherwise
                : Numbers.parse(value)
                        .map(number -> Math.abs(number.doubleValue()))
                        .orElse(otherwise);
    }
}
