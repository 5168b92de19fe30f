package obbo.internal.search.localsearch.flowshop;

import java.util.Arrays;
import java.util.stream.IntStream;
import obbo.api.random.Draws;
import obbo.api.search.Run;
import obbo.internal.problems.flowshop.FlowShop;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.method.Solver;

/**
 * Ruiz and Stützle's iterated greedy, from the sequence of Nawaz, Enscore and Ham: take some jobs out, put each back at its best
 * place, and improve by insertions. The shortened sequence is improved too, as by Dubois-Lacoste, Pagnozzi and Stützle.
 */
public final class IteratedGreedy extends Solver {
    private static final int REMOVED = 2;

    /** As a share of the mean time of a job on a machine. */
    private static final double TEMPERATURE = 0.07;

    public IteratedGreedy() {
        super("iterated-greedy", FlowShop.class::isInstance, "flow shops");
    }

    @Override
    public void search(Run<int[]> run) {
        FlowShop shop = (FlowShop) run.problem();
        int[] totals = IntStream.range(0, shop.size())
                .map(job -> Arrays.stream(shop.times(job)).sum())
                .toArray();
        double temperature = TEMPERATURE * Arrays.stream(totals).average().orElseThrow() / shop.machines();
        JobSequence sequence = new JobSequence(run);
        for (int job : Permutations.sortedBy(shop.size(), job -> -totals[job])) {
            sequence.insertBest(job);
        }
        int[] current = sequence.jobs().clone();
        double currentCost = run.evaluate(current);
        int[] removed = new int[Math.min(REMOVED, shop.size() - 1)];
        while (run.spend((long) removed.length * shop.size())) {
            Arrays.setAll(removed, i -> sequence.remove(Draws.below(run.random(), sequence.length())));
            descend(run, sequence, Integer.MAX_VALUE);
            if (!run.running()) {
                return;
            }
            int cost = 0;
            for (int job : removed) {
                cost = sequence.insertBest(job);
            }
            cost = descend(run, sequence, cost);
            if (cost <= currentCost || Draws.chance(run.random(), StrictMath.exp((currentCost - cost) / temperature))) {
                System.arraycopy(sequence.jobs(), 0, current, 0, current.length);
                currentCost = cost;
            } else {
                sequence.load(current);
            }
        }
    }

    /** Moves each job in turn to its best place, until a whole round of them has gained nothing. Returns the makespan. */
    private static int descend(Run<int[]> run, JobSequence sequence, int start) {
        boolean whole = sequence.length() == run.problem().size();
        int[] turns = new int[run.problem().size()];
        Permutations.randomize(turns, run.random());
        int cost = start;
        int idle = 0;
        for (int turn = 0; idle < sequence.length(); turn = (turn + 1) % turns.length) {
            if (whole) {
                run.found(sequence.jobs(), cost);
            }
            int position = sequence.positionOf(turns[turn]);
            if (position >= 0) {
                if (!run.spend(sequence.length())) {
                    break;
                }
                int after = sequence.insertBest(sequence.remove(position));
                idle = after < cost ? 0 : idle + 1;
                cost = after;
            }
        }
        return cost;
    }
}
