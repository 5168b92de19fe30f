package obbo.internal.problems.coloring;

import obbo.internal.problems.instance.Digest;

/** An undirected graph with no loops or repeated edges. Vertices are counted from 0. */
public final class Graph {
    private final int[][] neighbors;
    private final int edges;
    private final int maxDegree;

    Graph(int[][] neighbors) {
        this.neighbors = neighbors;
        int ends = 0;
        int most = 0;
        for (int[] list : neighbors) {
            ends += list.length;
            most = Math.max(most, list.length);
        }
        edges = ends / 2;
        maxDegree = most;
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
