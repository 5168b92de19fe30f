package obbo.internal.search.algorithm;

import java.util.SplittableRandom;
import obbo.api.random.Draws;
import obbo.api.search.Population;
import obbo.api.search.PopulationAlgorithm;
import obbo.api.search.Run;
import obbo.api.search.Setting;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.method.DeclaredMethod;

/** A genetic algorithm with binary tournaments, Davis's order crossover and inversion. */
final class PermutationGa extends DeclaredMethod<int[]> implements PopulationAlgorithm<int[]> {
    private static final Setting CROSSOVER_RATE =
            Setting.real("crossover-rate", 0.9, 0, 1, "The chance that a child has two parents.");
    private static final Setting MUTATION =
            Setting.real("mutation", 0.2, 0, 1, "The chance that a child gets a random inversion.");

    PermutationGa() {
        super("ga", int[].class, CROSSOVER_RATE, MUTATION);
    }

    @Override
    public Runnable breeder(Run<int[]> run, Population<int[]> population) {
        SplittableRandom random = run.random();
        double crossoverRate = run.settings().real(CROSSOVER_RATE);
        double mutation = run.settings().real(MUTATION);
        int items = run.problem().size();
        int[] child = new int[items];
        boolean[] taken = new boolean[items];
        return () -> {
            for (int rank = 0; rank < population.size() && run.running(); rank++) {
                int[] first = tournament(population, random);
                if (Draws.chance(random, crossoverRate)) {
                    int one = Draws.below(random, items);
                    int other = Draws.below(random, items);
                    int[] second = tournament(population, random);
                    cross(first, second, Math.min(one, other), Math.max(one, other), child, taken);
                } else {
                    System.arraycopy(first, 0, child, 0, items);
                }
                if (Draws.chance(random, mutation)) {
                    int one = Draws.below(random, items);
                    int other = Draws.other(random, items, one);
                    Permutations.reverse(child, Math.min(one, other), Math.max(one, other));
                }
                population.offer(rank, child);
            }
        };
    }

    private static int[] tournament(Population<int[]> population, SplittableRandom random) {
        int one = Draws.below(random, population.size());
        int other = Draws.below(random, population.size());
        return population.get(Math.min(one, other));
    }

    /**
     * Keeps the first parent's positions {@code from} to {@code to}. The other items follow in the second parent's
     * order, both read and written from just after that part and round the end.
     *
     * @param taken all false, before and after
     */
    static void cross(int[] first, int[] second, int from, int to, int[] child, boolean[] taken) {
        int last = child.length - 1;
        for (int i = from; i <= to; i++) {
            child[i] = first[i];
            taken[first[i]] = true;
        }
        int read = to;
        int written = to;
        for (int i = 0; i <= last; i++) {
            read = read == last ? 0 : read + 1;
            int item = second[read];
            if (!taken[item]) {
                written = written == last ? 0 : written + 1;
                child[written] = item;
            }
            taken[item] = false;
        }
    }
}
