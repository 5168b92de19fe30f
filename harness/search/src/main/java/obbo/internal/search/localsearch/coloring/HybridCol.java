package obbo.internal.search.localsearch.coloring;

import obbo.api.search.Run;
import obbo.api.search.Setting;
import obbo.internal.problems.coloring.Coloring;
import obbo.internal.problems.coloring.Graph;
import obbo.internal.search.method.Solver;

/** Starts from DSATUR and does away with one colour after another, by searches that take turns. */
public final class HybridCol extends Solver {
    public static final String NAME = "hybrid-col";

    /** The evaluations that HEAD gets for each one of the partial colouring, whose evaluations take longer. */
    private static final int HEAD_SHARE = 16;

    /** The evaluations that HEAD gets for each one of the long tabu searches. */
    private static final int OVER_LONG_TABU = 4;

    public static final Setting LONG_TABU =
            Setting.flag("long-tabu", false, "Whether long, unbroken tabu searches take turns with the other two.");

    public HybridCol() {
        super(NAME, Coloring.class::isInstance, "graph colouring", LONG_TABU);
    }

    @Override
    public void search(Run<int[]> run) {
        Coloring problem = (Coloring) run.problem();
        Graph graph = problem.graph();
        int[] order = Colorings.dsaturOrder(graph);
        run.evaluate(order);
        // DSATUR is exact on bipartite graphs, so three colours from it cannot be beaten either.
        int fewestPossible = Math.max(3, Cliques.greedySize(graph));
        TabuCol tabu = new TabuCol(run, graph);
        int[] dsatur = problem.colors(order);
        while (run.best() > fewestPossible && run.spend(1)) {
            int count = (int) run.best() - 1;
            int[] start = problem.colors(order);
            Attempt head = new Head(run, tabu, start, count);
            Attempt byTabu = run.settings().flag(LONG_TABU)
                    ? new TakingTurns(run, new LongTabu(run, tabu, dsatur, count), head, OVER_LONG_TABU)
                    : head;
            Attempt all = new TakingTurns(run, new PartialColoring(run, graph, start, count), byTabu, HEAD_SHARE);
            int[] colors = null;
            while (colors == null && run.running()) {
                colors = all.advance();
            }
            if (colors != null) {
                Colorings.toOrder(colors, count, order);
                run.found(order, problem.cost(order));
            }
        }
    }
}
