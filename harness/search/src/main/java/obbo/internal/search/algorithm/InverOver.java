package obbo.internal.search.algorithm;

import java.util.SplittableRandom;
import obbo.api.random.Draws;
import obbo.api.search.Population;
import obbo.api.search.PopulationAlgorithm;
import obbo.api.search.Run;
import obbo.api.search.Setting;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.method.DeclaredMethod;

/** Tao and Michalewicz's inver-over: a chain of inversions, each of which copies an edge from a random individual. */
final class InverOver extends DeclaredMethod<int[]> implements PopulationAlgorithm<int[]> {
    private static final Setting RANDOM_INVERSION = Setting.real(
            "random-inversion", 0.02, 0, 1, "The chance that an inversion ends at a random item, not a donor's.");

    InverOver() {
        super("inver-over", int[].class, RANDOM_INVERSION);
    }

    @Override
    public String survivors() {
        return "better";
    }

    @Override
    public Runnable breeder(Run<int[]> run, Population<int[]> population) {
        return new Breeder(run, population);
    }

    private static final class Breeder implements Runnable {
        private final Run<int[]> run;
        private final Population<int[]> population;
        private final SplittableRandom random;
        private final double randomInversion;
        private final int items;
        private final int[] child;
        private final int[] positions;

        Breeder(Run<int[]> run, Population<int[]> population) {
            this.run = run;
            this.population = population;
            random = run.random();
            randomInversion = run.settings().real(RANDOM_INVERSION);
            items = run.problem().size();
            child = new int[items];
            positions = new int[items];
        }

        @Override
        public void run() {
            for (int rank = 0; rank < population.size() && run.running(); rank++) {
                breed(rank);
            }
        }

        private void breed(int rank) {
            int item = Draws.below(random, items);
            int partner = partnerOf(item);
            if (adjacent(population.positionOf(rank, item), population.positionOf(rank, partner))) {
                population.offerReversal(rank, 0, 0);
                return;
            }
            System.arraycopy(population.get(rank), 0, child, 0, items);
            Permutations.invert(child, positions);
            do {
                invert(after(positions[item]), positions[partner]);
                item = partner;
                partner = partnerOf(item);
            } while (!adjacent(positions[item], positions[partner]));
            population.offer(rank, child);
        }

        private int partnerOf(int item) {
            if (Draws.chance(random, randomInversion)) {
                return Draws.other(random, items, item);
            }
            int donor = Draws.below(random, population.size());
            return population.get(donor)[after(population.positionOf(donor, item))];
        }

        private boolean adjacent(int one, int other) {
            return after(one) == other || after(other) == one;
        }

        /** Reverses from one position forward to another, round the end if need be. */
        private void invert(int from, int to) {
            for (int swaps = (Math.floorMod(to - from, items) + 1) / 2; swaps > 0; swaps--) {
                int item = child[from];
                put(child[to], from);
                put(item, to);
                from = after(from);
                to = to == 0 ? items - 1 : to - 1;
            }
        }

        private void put(int item, int position) {
            child[position] = item;
            positions[item] = position;
        }

        private int after(int position) {
            return position == items - 1 ? 0 : position + 1;
        }
    }
}
