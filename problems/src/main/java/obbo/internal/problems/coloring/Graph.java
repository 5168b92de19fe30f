package obbo.internal.problems.coloring;

import java.util.Arrays;
import obbo.internal.problems.instance.Digest;

/** An undirected graph with no loops or repeated edges. Vertices are counted from 0. */
public final class Graph {
    private final int[][] neighbors;
    private final int edges;
    private final int maxDegree;

    Graph(int[][] neighbors) {
        this.neighbors = neighbors;
        edges = Arrays.stream(neighbors).mapToInt(list -> list.length).sum() / 2;
        maxDegree = Arrays.stream(neighbors).mapToInt(list -> list.length).max().orElse(0);
    }

    public int vertices() {
        return neighbors.length;
    }

    public int edges() {
        return edges;
    }

    /** Returns the neighbours in rising order. The array is the graph's own, and must not be changed. */
    public int[] neighbors(int vertex) {
        return neighbors[vertex];
    }

    boolean isComplete() {
        return edges == (long) vertices() * (vertices() - 1) / 2;
    }

    int maxDegree() {
        return maxDegree;
    }

    String sha256() {
        Digest digest = new Digest("coloring");
        for (int[] list : neighbors) {
            digest.add(list.length);
            for (int neighbor : list) {
                digest.add(neighbor);
            }
        }
        return digest.finish();
    }
}
