package obbo.internal.search.localsearch.coloring;

import java.util.Arrays;
import java.util.SplittableRandom;
import obbo.api.random.Draws;
import obbo.api.search.Run;
import obbo.internal.problems.coloring.Graph;

/**
 * Hertz and de Werra's tabu search for a fixed number of colours. Each step gives a vertex in conflict the colour that
 * leaves the fewest conflicts, and bars its old colour for a while.
 */
final class TabuCol {
    /** The tabu tenure grows by one each time that this many steps in a row leave the conflicts unchanged. */
    private static final int STALL = 1000;

    private final Run<?> run;
    private final Graph graph;
    private final SplittableRandom random;
    private final int[] colors;

    /** The vertices in conflict, and where each stands among them, or -1. */
    private final int[] troubled;

    private final int[] slots;
    private int troubledCount;

    // By vertex * count + colour: the neighbours of that colour, and the step up to which it is barred.
    private int[] seen = {};
    private int[] barredUntil = {};
    private int[] ties = {};
    private int count;
    private int conflicts;

    TabuCol(Run<?> run, Graph graph) {
        this.run = run;
        this.graph = graph;
        random = run.random();
        colors = new int[graph.vertices()];
        troubled = new int[graph.vertices()];
        slots = new int[graph.vertices()];
    }

    /**
     * Replaces a colouring by the latest of the best that so many steps reach, and returns its conflicting edges.
     *
     * @param colorCount at least 2
     */
    int search(int[] best, int colorCount, int steps) {
        load(best, colorCount);
        int fewest = conflicts;
        int stalled = 0;
        for (int step = 1; step <= steps && conflicts > 0 && run.spend((long) troubledCount * (count - 1)); step++) {
            int move = choose(step, fewest);
            if (move < 0) {
                continue;
            }
            int vertex = move / count;
            int old = colors[vertex];
            int change = seen[move] - seen[vertex * count + old];
            if (change > 0 && conflicts == fewest) {
                System.arraycopy(colors, 0, best, 0, best.length);
            }
            recolor(vertex, move % count);
            conflicts += change;
            fewest = Math.min(fewest, conflicts);
            stalled = change == 0 ? stalled + 1 : 0;
            barredUntil[vertex * count + old] =
                    step + Draws.below(random, 10) + 3 * troubledCount / 5 + stalled / STALL;
        }
        if (conflicts == fewest) {
            System.arraycopy(colors, 0, best, 0, best.length);
        }
        return fewest;
    }

    private void load(int[] start, int colorCount) {
        count = colorCount;
        int cells = Math.multiplyExact(colors.length, count);
        if (seen.length < cells) {
            seen = new int[cells];
            barredUntil = new int[cells];
            ties = new int[cells];
        }
        Arrays.fill(seen, 0, cells, 0);
        Arrays.fill(barredUntil, 0, cells, 0);
        Arrays.fill(slots, -1);
        System.arraycopy(start, 0, colors, 0, colors.length);
        troubledCount = 0;
        int ends = 0;
        for (int vertex = 0; vertex < colors.length; vertex++) {
            for (int other : graph.neighbors(vertex)) {
                seen[vertex * count + colors[other]]++;
            }
            ends += seen[vertex * count + colors[vertex]];
            review(vertex);
        }
        conflicts = ends / 2;
    }

    /** Returns one of the best moves as its cell, or -1 if all are barred. A barred move is allowed if it gives the fewest conflicts yet. */
    private int choose(int step, int fewest) {
        int least = colors.length;
        int tied = 0;
        for (int i = 0; i < troubledCount; i++) {
            int row = troubled[i] * count;
            int own = row + colors[troubled[i]];
            int now = seen[own];
            for (int cell = row; cell < row + count; cell++) {
                int change = seen[cell] - now;
                if (change <= least && cell != own && (barredUntil[cell] < step || conflicts + change < fewest)) {
                    tied = change < least ? 0 : tied;
                    least = change;
                    ties[tied++] = cell;
                }
            }
        }
        return tied == 0 ? -1 : ties[Draws.below(random, tied)];
    }

    private void recolor(int vertex, int color) {
        int old = colors[vertex];
        colors[vertex] = color;
        for (int other : graph.neighbors(vertex)) {
            seen[other * count + old]--;
            seen[other * count + color]++;
            if (colors[other] == old || colors[other] == color) {
                review(other);
            }
        }
        review(vertex);
    }

    private void review(int vertex) {
        boolean inConflict = seen[vertex * count + colors[vertex]] > 0;
        int slot = slots[vertex];
        if (inConflict && slot < 0) {
            slots[vertex] = troubledCount;
            troubled[troubledCount++] = vertex;
        } else if (!inConflict && slot >= 0) {
            int last = troubled[--troubledCount];
            troubled[slot] = last;
            slots[last] = slot;
            slots[vertex] = -1;
        }
    }
}
