package obbo.internal.problems.coloring;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import obbo.internal.problems.instance.Digest;

/** An undirected graph with no loops or repeated edges. Vertices are counted from 0. */
public record Graph(int[][] neighbors, int edges, int maxDegree) {

    static Graph of(int[][] neighbors) {
        IntSummaryStatistics degrees =
                Arrays.stream(neighbors).mapToInt(list -> list.length).summaryStatistics();
        return new Graph(neighbors, (int) degrees.getSum() / 2, Math.max(0, degrees.getMax()));
    }

    public int vertices() {
        return neighbors.length;
    }

    /** Returns the neighbours in rising order. The array is the graph's own, and must not be changed. */
    public int[] neighbors(int vertex) {
        return neighbors[vertex];
    }

    boolean isComplete() {
        return edges == (long) vertices() * (vertices() - 1) / 2;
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
