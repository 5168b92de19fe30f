package obbo.internal.problems.coloring;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.text.Input;

/** Collects edges as files list them: in any order and direction, with repeats and loops. */
final class GraphBuilder {
    private final Input input;
    private int[] ends = new int[256];
    private int length;
    private int loops;

    GraphBuilder(Input input) {
        this.input = input;
    }

    void add(int a, int b) {
        input.within(listed() + 1L, 0, Limits.EDGES, "edges");
        if (a == b) {
            loops++;
            return;
        }
        if (length == ends.length) {
            ends = Arrays.copyOf(ends, Math.min(2 * length, 2 * Limits.EDGES));
        }
        ends[length++] = a;
        ends[length++] = b;
    }

    /** Returns the number of edges added, with repeats and loops. */
    int listed() {
        return length / 2 + loops;
    }

    int loops() {
        return loops;
    }

    void renumber(IntUnaryOperator newNumber) {
        for (int i = 0; i < length; i++) {
            ends[i] = newNumber.applyAsInt(ends[i]);
        }
    }

    Graph build(int vertices) {
        if (loops > 0) {
            input.warn("dropped " + (loops == 1 ? "a loop" : loops + " loops")
                    + ": an edge from a vertex to itself would leave no proper colouring");
        }
        int[] degree = new int[vertices];
        for (int i = 0; i < length; i++) {
            degree[ends[i]]++;
        }
        int[][] neighbors = new int[vertices][];
        Arrays.setAll(neighbors, vertex -> new int[degree[vertex]]);
        for (int i = 0; i < length; i++) {
            neighbors[ends[i]][--degree[ends[i]]] = ends[i ^ 1];
        }
        Arrays.setAll(neighbors, vertex -> sortedOnce(neighbors[vertex]));
        return Graph.of(neighbors);
    }

    private static int[] sortedOnce(int[] list) {
        Arrays.sort(list);
        int count = 0;
        for (int vertex : list) {
            if (count == 0 || list[count - 1] != vertex) {
                list[count++] = vertex;
            }
        }
        return count == list.length ? list : Arrays.copyOf(list, count);
    }
}
