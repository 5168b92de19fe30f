package obbo.internal.search.algorithm;

import java.util.SplittableRandom;
import obbo.api.random.Draws;
import obbo.api.search.Population;
import obbo.api.search.PopulationAlgorithm;
import obbo.api.search.Run;
import obbo.api.search.Setting;
import obbo.internal.search.method.DeclaredMethod;

/** The (mu + lambda) evolutionary algorithm: each child is a random parent with one random move. */
public final class MutationEa extends DeclaredMethod<int[]> implements PopulationAlgorithm<int[]> {
    public static final String NAME = "ea";
    public static final Setting MOVES = MoveMix.setting();
    private static final Setting CHILDREN = Setting.number(
            "children-per-parent",
            1,
            new Setting.Range(false, 0, true, 1000),
            "Lambda over mu: a generation has this many children for each individual, and at least one.");

    public MutationEa() {
        super(NAME, int[].class, CHILDREN, MOVES);
    }

    @Override
    public Runnable breeder(Run<int[]> run, Population<int[]> population) {
        SplittableRandom random = run.random();
        int items = run.problem().size();
        long children = Math.max(1, Math.round(run.settings().real(CHILDREN) * population.size()));
        MoveMix moves = MoveMix.named(run.settings().text(MOVES));
        return () -> {
            for (long child = 0; child < children && run.running(); child++) {
                int parent = Draws.below(random, population.size());
                int from = Draws.below(random, items);
                int to = Draws.other(random, items, from);
                population.offerMove(parent, moves.draw(random), from, to);
            }
        };
    }
}
