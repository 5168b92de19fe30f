package obbo.internal.search.localsearch.coloring;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import obbo.api.random.Draws;
import obbo.api.search.Run;
import obbo.internal.problems.coloring.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the colouring proper, with some vertices waiting for a colour. Each in turn takes the colour whose holders
 * among its neighbours weigh least, and evicts them. A vertex gets heavier each time it is evicted, so the hard ones
 * settle first. This succeeds on graphs with large cliques, where tabu search stalls.
 */
final class PartialColoring implements Attempt {
    private static final int STEPS = 2000;

    private final Run<?> run;
    private final Graph graph;
    private final int count;
    private final int[] colors;
    private final long[] weights;

    /** By colour plus one, so that the waiting vertices need no test. */
    private final long[] loads;

    private final Queue<Integer> waiting = new ArrayDeque<>();

    /** Starts from a proper colouring whose colours from the count on have to go. */
    PartialColoring(Run<?> run, Graph graph, int[] start, int count) {
        this.run = run;
        this.graph = graph;
        this.count = count;
        colors = start.clone();
        weights = new long[colors.length];
        loads = new long[count + 1];
        Arrays.fill(weights, 1);
        for (int vertex = 0; vertex < colors.length; vertex++) {
            if (colors[vertex] >= count) {
                evict(vertex);
            }
        }
    }

    @Override
    public int @Nullable [] advance() {
        for (int step = 0; step < STEPS && !waiting.isEmpty() && run.spend(count); step++) {
            settle(waiting.remove());
        }
        return waiting.isEmpty() ? colors : null;
    }

    private void settle(int vertex) {
        int[] neighbors = graph.neighbors(vertex);
        Arrays.fill(loads, 0);
        for (int other : neighbors) {
            loads[colors[other] + 1] += weights[other];
        }
        int lightest = 0;
        int tied = 1;
        for (int color = 1; color < count; color++) {
            if (loads[color + 1] < loads[lightest + 1]) {
                lightest = color;
                tied = 1;
            } else if (loads[color + 1] == loads[lightest + 1] && Draws.below(run.random(), ++tied) == 0) {
                lightest = color;
            }
        }
        colors[vertex] = lightest;
        for (int other : neighbors) {
            if (colors[other] == lightest) {
                evict(other);
            }
        }
    }

    private void evict(int vertex) {
        colors[vertex] = Colorings.NONE;
        weights[vertex]++;
        waiting.add(vertex);
    }
}
