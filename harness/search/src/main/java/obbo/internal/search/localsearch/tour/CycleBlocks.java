package obbo.internal.search.localsearch.tour;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import obbo.api.random.Draws;

/**
 * Picks sets of AB-cycles that hand a whole block of one parent to the other: Nagata and Kobayashi's "block2". Round a central
 * cycle, a short tabu search seeks a set whose edges alternate little with the others' along the tour, which leaves few subtours.
 */
final class CycleBlocks {
    private static final int PATIENCE = 20;
    private static final int LONGEST_TENURE = 10;

    /** The longest first. */
    private final List<int[]> cycles;

    /** For each cycle, the other cycles whose edges come next to its own along the tour, once for each time. */
    private final int[][] adjacent;

    private final SplittableRandom random;

    CycleBlocks(List<int[]> all, LinkedTour tour, SplittableRandom random) {
        this.random = random;
        cycles = all.stream()
                .sorted(Comparator.comparingInt(cycle -> -cycle.length))
                .toList();
        long[] edges =
                new long[cycles.stream().mapToInt(cycle -> cycle.length / 2).sum()];
        int count = 0;
        adjacent = new int[cycles.size()][];
        for (int index = 0; index < cycles.size(); index++) {
            int[] cycle = cycles.get(index);
            adjacent[index] = new int[cycle.length];
            for (int i = 0; i < cycle.length; i += 2) {
                edges[count++] = (long) tour.placeOf(cycle[i], cycle[i + 1]) << 32 | index;
            }
        }
        Arrays.sort(edges);
        int[] filled = new int[cycles.size()];
        for (int i = 0; i < edges.length; i++) {
            int one = (int) edges[i];
            int other = (int) edges[(i + 1) % edges.length];
            if (one != other) {
                adjacent[one][filled[one]++] = other;
                adjacent[other][filled[other]++] = one;
            }
        }
        Arrays.setAll(adjacent, index -> Arrays.copyOf(adjacent[index], filled[index]));
    }

    /** Returns a set round a cycle, which is given by its rank in length. */
    List<int[]> around(int centre) {
        boolean[] chosen = new boolean[cycles.size()];
        int[] chosenBeside = new int[cycles.size()];
        int alternations = flip(centre, chosen, chosenBeside);
        for (int index = centre + 1; index < chosen.length; index++) {
            if (Arrays.stream(adjacent[index]).anyMatch(other -> other == centre) && Draws.chance(random, 0.5)) {
                alternations += flip(index, chosen, chosenBeside);
            }
        }
        boolean[] best = chosen.clone();
        int fewest = alternations;
        int[] barredUntil = new int[chosen.length];
        int lastRecord = 0;
        for (int step = 1; step <= lastRecord + PATIENCE; step++) {
            int pick = -1;
            int least = Integer.MAX_VALUE;
            for (int index = 0; index < chosen.length; index++) {
                int change = change(index, chosen, chosenBeside);
                if (change < least
                        && index != centre
                        && (chosen[index] || chosenBeside[index] > 0)
                        && (barredUntil[index] < step || alternations + change < fewest)) {
                    least = change;
                    pick = index;
                }
            }
            if (pick >= 0) {
                alternations += flip(pick, chosen, chosenBeside);
                barredUntil[pick] = step + 1 + Draws.below(random, LONGEST_TENURE);
            }
            if (alternations < fewest) {
                fewest = alternations;
                lastRecord = step;
                System.arraycopy(chosen, 0, best, 0, best.length);
            }
        }
        return IntStream.range(0, best.length)
                .filter(index -> best[index])
                .mapToObj(cycles::get)
                .toList();
    }

    private int change(int index, boolean[] chosen, int[] chosenBeside) {
        int ofAdding = adjacent[index].length - 2 * chosenBeside[index];
        return chosen[index] ? -ofAdding : ofAdding;
    }

    /** Adds or removes a cycle, and returns the change in the alternations. */
    private int flip(int index, boolean[] chosen, int[] chosenBeside) {
        int change = change(index, chosen, chosenBeside);
        chosen[index] = !chosen[index];
        for (int other : adjacent[index]) {
            chosenBeside[other] += chosen[index] ? 1 : -1;
        }
        return change;
    }
}
