package obbo.internal.search.algorithm;

import java.util.List;
import java.util.SplittableRandom;
import obbo.api.problem.Move;
import obbo.api.random.Draws;
import obbo.api.search.Population;
import obbo.api.search.PopulationAlgorithm;
import obbo.api.search.Run;
import obbo.api.search.Setting;
import obbo.internal.search.method.DeclaredMethod;

/** Biogeography-based optimization on permutations, with the inver-over migration of the paper's Algorithm 2. */
public final class PermutationBbo extends DeclaredMethod<int[]> implements PopulationAlgorithm<int[]> {
    public static final Setting MIGRATION = Setting.choice(
            "migration",
            "inversion",
            List.of("inversion", "swap", "insertion"),
            "How a receiver takes a feature of the donor: inversions suit tours, swaps assignments, and insertions schedules.");

    public PermutationBbo() {
        super("bbo", int[].class, MIGRATION);
    }

    @Override
    public Runnable breeder(Run<int[]> run, Population<int[]> population) {
        SplittableRandom random = run.random();
        int size = population.size();
        int items = run.problem().size();
        Roulette roulette = new Roulette(size);
        String migration = run.settings().text(MIGRATION);
        if (!migration.equals(MIGRATION.defaultValue())) {
            Move move = migration.equals("swap") ? Move.SWAP : Move.INSERTION;
            return () -> {
                for (int child = 0; child < size; child++) {
                    migrateBy(
                            move,
                            population,
                            roulette.receiver(random),
                            roulette.donor(random),
                            Draws.below(random, items));
                }
            };
        }
        int[] receivers = new int[size];
        int[] donors = new int[size];
        int[] positions = new int[size];
        int[] flips = new int[size];
        // Three passes are faster than one: the first two have no branch to mispredict, so the processor works on
        // several children at once.
        return () -> {
            for (int child = 0; child < size; child++) {
                receivers[child] = roulette.receiver(random);
                donors[child] = roulette.donor(random);
                positions[child] = Draws.below(random, items);
            }
            for (int child = 0; child < size; child++) {
                flips[child] = flip(population, items, receivers[child], donors[child], positions[child]);
            }
            for (int child = 0; child < size; child++) {
                migrate(population, receivers[child], positions[child], flips[child]);
            }
        };
    }

    /** A swap gives the receiver the donor's item at a position. An insertion puts that item behind the one that it follows there. */
    static void migrateBy(Move move, Population<int[]> population, int receiver, int donor, int position) {
        int from = population.positionOf(receiver, population.itemAt(donor, position));
        int to = position;
        if (move == Move.INSERTION && position > 0) {
            int anchor = population.positionOf(receiver, population.itemAt(donor, position - 1));
            to = from < anchor ? anchor : anchor + 1;
        }
        population.offerMove(receiver, move, from, to);
    }

    /** Returns where the receiver has the item that, in the donor, follows the receiver's item at a position. */
    static int flip(Population<int[]> population, int items, int receiver, int donor, int position) {
        int next = population.positionOf(donor, population.itemAt(receiver, position)) + 1;
        return population.positionOf(receiver, population.itemAt(donor, next == items ? 0 : next));
    }

    /** Offers the receiver with the item at the flip point brought next to the one at a position. */
    static void migrate(Population<int[]> population, int receiver, int position, int flip) {
        population.offerReversal(receiver, position + Integer.signum(flip - position), flip);
    }
}
