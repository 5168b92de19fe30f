package obbo.internal.search.localsearch.coloring;

import obbo.api.search.Run;
import obbo.internal.problems.coloring.Coloring;
import obbo.internal.search.localsearch.Improver;
import obbo.internal.search.localsearch.LocalSearch;
import org.jspecify.annotations.Nullable;

/** Improves an order by tabu search: it does away with the last colour for as long as a short search succeeds. */
public final class Recoloring implements Improver<int[]> {
    public static final LocalSearch SEARCH =
            new LocalSearch("tabu", 1, Coloring.class::isInstance, problem -> {}, Recoloring::new);

    private static final int STEPS_PER_VERTEX = 10;

    private final Run<?> run;
    private final Coloring problem;
    private final TabuCol tabu;

    private Recoloring(Run<?> run) {
        this.run = run;
        problem = (Coloring) run.problem();
        tabu = new TabuCol(run, problem.graph());
    }

    @Override
    public double improve(int[] order, double cost, int @Nullable [] origin) {
        int used = (int) cost;
        // Stop at two colours. Only a graph with no edge needs fewer, and first-fit already gives that one colour.
        while (used > 2 && run.spend(1)) {
            int[] colors = problem.colors(order);
            Colorings.fill(colors, used - 1, run.random());
            if (tabu.search(colors, used - 1, STEPS_PER_VERTEX * order.length) > 0) {
                break;
            }
            Colorings.toOrder(colors, used - 1, order);
            used = (int) problem.cost(order);
        }
        return used;
    }
}
