package obbo.internal.search.localsearch.coloring;

import obbo.api.search.Run;
import org.jspecify.annotations.Nullable;

/**
 * Tabu searches that are left to run, each longer than the last. On graphs such as le450_25c a colouring needs some hundred
 * thousand steps in one piece, and HEAD's crossover breaks its searches off long before.
 */
final class LongTabu implements Attempt {
    private static final int FIRST_STEPS = 50_000;
    private static final int MOST_STEPS = 5_000_000;

    private final Run<?> run;
    private final TabuCol tabu;
    private final int[] start;
    private final int count;
    private int steps = FIRST_STEPS;

    /** Each search starts from a colouring whose colours from the count on have to go. */
    LongTabu(Run<?> run, TabuCol tabu, int[] start, int count) {
        this.run = run;
        this.tabu = tabu;
        this.start = start;
        this.count = count;
    }

    @Override
    public int @Nullable [] advance() {
        int[] colors = start.clone();
        Colorings.fill(colors, count, run.random());
        int conflicts = tabu.search(colors, count, steps);
        steps = Math.min(MOST_STEPS, steps + steps / 2);
        return conflicts == 0 ? colors : null;
    }
}
