package obbo.internal.search.opposition;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.search.Opposer;
import obbo.api.search.Opposition;
import obbo.api.search.Settings;
import obbo.internal.problems.util.Permutations;

/** The two plainest opposites of an order: its positions mirrored, or its items. Having no state, each is its own opposer. */
public record Reflection(String name, boolean ofItems) implements Opposition<int[]>, Opposer<int[]> {
    static final List<Reflection> ALL = List.of(new Reflection("reverse", false), new Reflection("by-value", true));

    private static final int PROBES = 20;

    @Override
    public Class<int[]> solutionType() {
        return int[].class;
    }

    @Override
    public boolean madeFor(Problem<int[]> problem) {
        return false;
    }

    @Override
    public Opposer<int[]> opposer(Problem<int[]> problem, Settings settings, SplittableRandom random) {
        return this;
    }

    @Override
    public boolean repeatable() {
        return true;
    }

    @Override
    public void oppose(int[] order, int[] opposite) {
        int last = order.length - 1;
        for (int position = 0; position <= last; position++) {
            opposite[position] = ofItems ? last - order[position] : order[last - position];
        }
    }

    /** Tells whether random orders, which differ in cost, all cost the same as their opposites. */
    public boolean keepsCosts(PermutationProblem problem) {
        SplittableRandom random = new SplittableRandom(PROBES);
        int[] order = new int[problem.size()];
        int[] opposite = new int[problem.size()];
        DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
        for (int probe = 0; probe < PROBES; probe++) {
            Permutations.randomize(order, random);
            oppose(order, opposite);
            double cost = problem.cost(order);
            if (cost != problem.cost(opposite)) {
                return false;
            }
            costs.accept(cost);
        }
        return costs.getMin() < costs.getMax();
    }
}
