package obbo.internal.search.localsearch.coloring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import obbo.api.search.Run;
import obbo.internal.problems.coloring.Coloring;
import obbo.internal.problems.coloring.Graph;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.runner.Trials;
import org.junit.jupiter.api.Test;

class ColoringSearchTest {
    private final Run<int[]> run = Trials.context(Trials.named("queen8_8"), "algorithm=hybrid-col", 500_000_000);
    private final Coloring problem = (Coloring) run.problem();
    private final Graph graph = problem.graph();

    private long conflicts(int[] colors) {
        return IntStream.range(0, graph.vertices())
                .flatMap(v -> Arrays.stream(graph.neighbors(v)).filter(w -> w < v && colors[w] == colors[v]))
                .count();
    }

    @Test
    void tabuSearchReturnsTheConflictsOfWhatItLeaves() {
        TabuCol tabu = new TabuCol(run, graph);
        long before = Long.MAX_VALUE;
        int[] colors = new int[64];
        for (int steps = 1; steps < 2000; steps *= 2) {
            long after = tabu.search(colors, 7, steps);
            assertThat(after).isEqualTo(conflicts(colors)).isLessThanOrEqualTo(before);
            before = after;
        }
    }

    @Test
    void aStepCountsEveryOtherColourOfEveryVertexInConflict() {
        new TabuCol(run, graph).search(new int[64], 7, 1);
        assertThat(run.evaluations()).isEqualTo(64 * 6);
    }

    @Test
    void eachAttemptFindsAProperColouringOnItsOwn() {
        int[] start = problem.colors(Permutations.identity(64));
        Attempt[] attempts = {
            new Head(run, new TabuCol(run, graph), start, 10), new PartialColoring(run, graph, start, 10)
        };
        for (Attempt attempt : attempts) {
            int[] colors = null;
            while (colors == null && run.running()) {
                colors = attempt.advance();
            }
            assertThat(colors).isNotNull();
            assertThat(conflicts(colors)).isZero();
            assertThat(Arrays.stream(colors)).allMatch(color -> color >= 0 && color < 10);
        }
    }

    @Test
    void crossoverTakesTheLargestClassOfEachParentInTurn() {
        int[] first = {0, 0, 0, 1, 1, 1, 1, 2, 2, 2};
        int[] second = {1, 2, 0, 0, 0, 1, 0, 2, 1, 2};
        int[] child = Colorings.cross(first, second, 3, new SplittableRandom(1));
        assertThat(Arrays.copyOf(child, 8)).containsExactly(2, 1, 2, 0, 0, 0, 0, 1);
        assertThat(child[9]).isOne();
    }

    @Test
    void dsaturSeesThroughACrownGraph() {
        StringBuilder text = new StringBuilder("p edge 10 20\n");
        for (int i = 0; i < 25; i++) {
            text.append(i / 5 == i % 5 ? "" : "e " + (2 * (i / 5) + 1) + " " + (2 * (i % 5) + 2) + "\n");
        }
        Coloring crown = (Coloring) Trials.written(".col", text).problem();
        assertThat(crown.cost(Permutations.identity(10))).isEqualTo(5);
        assertThat(crown.cost(Colorings.dsaturOrder(crown.graph()))).isEqualTo(2);
    }

    @Test
    void theCliqueBoundStaysWithinTheLargestClique() {
        assertThat(Cliques.greedySize(graph)).isBetween(5, 8);
        assertThat(Cliques.greedySize(((Coloring) Trials.named("myciel5").problem()).graph()))
                .isEqualTo(2);
    }
}
