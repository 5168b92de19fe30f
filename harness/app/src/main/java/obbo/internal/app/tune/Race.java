package obbo.internal.app.tune;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import obbo.internal.problems.util.Permutations;
import obbo.internal.report.stats.Conover;

/** One race: the entrants run block by block, and those that a test finds worse than the best drop out. */
final class Race {
    /** The blocks before the first test. */
    static final int FIRST_TEST = 5;

    /** A race ends after so many tests in a row that drop nobody, which leaves its runs for new candidates. */
    private static final int PATIENCE = 2;

    private final Arena arena;
    private final List<Entrant> elites;
    private final int blocksBefore;
    private final List<Entrant> alive;
    private final List<Integer> visited = new ArrayList<>();
    private int spent;

    /**
     * Lines up the survivors of the last race with some new entrants.
     *
     * @param blocksBefore how many blocks the elites have run; they cannot drop out until the others have run those too
     */
    Race(Arena arena, List<Entrant> elites, List<Entrant> newcomers, int blocksBefore) {
        this.arena = arena;
        this.elites = elites;
        this.blocksBefore = blocksBefore;
        alive = new ArrayList<>(elites);
        alive.addAll(newcomers);
    }

    /** Races until few enough are left, or the runs are spent. Returns the survivors, the best first. */
    List<Entrant> run(int budget, int survivors) {
        boolean hasNewcomers = alive.size() > elites.size();
        int idleTests = 0;
        while (!alive.isEmpty() && runBlocks(nextBlocks(hasNewcomers), budget)) {
            int before = alive.size();
            alive.removeIf(Entrant::failed);
            dropWorse();
            if (visited.size() > blocksBefore) {
                idleTests = alive.size() < before ? 0 : idleTests + 1;
                if (alive.size() <= survivors || (hasNewcomers && idleTests >= PATIENCE)) {
                    break;
                }
            }
        }
        return ranked().stream().limit(survivors).toList();
    }

    private List<Integer> nextBlocks(boolean hasNewcomers) {
        return IntStream.range(visited.size(), Math.max(visited.size() + 1, FIRST_TEST))
                .map(step -> hasNewcomers ? newBlockFirst(step) : step)
                .boxed()
                .toList();
    }

    /** One new block goes before the old ones, so that newcomers are not judged only where the elites did well. */
    private int newBlockFirst(int step) {
        if (step == 0) {
            return blocksBefore;
        }
        return step <= blocksBefore ? step - 1 : step;
    }

    private boolean runBlocks(List<Integer> blocks, int budget) {
        List<Arena.Heat> heats = blocks.stream()
                .flatMap(block -> alive.stream()
                        .filter(entrant -> !entrant.hasRun(block))
                        .map(entrant -> new Arena.Heat(entrant, block)))
                .toList();
        if (spent + heats.size() > budget) {
            return false;
        }
        double[] costs = arena.costs(heats);
        for (int i = 0; i < costs.length; i++) {
            heats.get(i).entrant().record(heats.get(i).block(), costs[i]);
        }
        spent += heats.size();
        visited.addAll(blocks);
        return true;
    }

    private void dropWorse() {
        if (alive.size() > 1) {
            List<Entrant> worse =
                    new ArrayList<>(test().worse().stream().mapToObj(alive::get).toList());
            if (visited.size() <= blocksBefore) {
                worse.removeAll(elites);
            }
            alive.removeAll(new HashSet<>(worse));
        }
    }

    private Conover test() {
        return Conover.of(visited.stream()
                .map(block -> alive.stream()
                        .mapToDouble(entrant -> entrant.cost(block))
                        .toArray())
                .toList());
    }

    /** Among equals, the elites and then the earlier draws come first. */
    private List<Entrant> ranked() {
        if (alive.size() < 2 || visited.isEmpty()) {
            return alive;
        }
        double[] sums = test().rankSums();
        return IntStream.of(Permutations.sortedBy(alive.size(), place -> sums[place]))
                .mapToObj(alive::get)
                .toList();
    }

    int spent() {
        return spent;
    }

    /** Returns how many blocks have now been used. */
    int blocks() {
        return Math.max(blocksBefore, visited.size());
    }
}
