package obbo.internal.problems.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import obbo.api.problem.Move;
import obbo.api.problem.PermutationProblem;
import obbo.internal.problems.family.Published;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.instance.InstanceRef;
import obbo.internal.problems.qap.QapFamily;
import obbo.internal.problems.util.Permutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentsTest extends Samples {
    private static final String MATRICES = "1 2 3 / 4 5 6 / 7 8 9 /  / 0 10 20 / 30 0 40 / 50 60 1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 / " + MATRICES,
                " / 3 /  / 1 2 3 4 5 / 6 7 8 9 0 10 20 30 0 40 / 50 60 1",
                "3 999 / 1 2 3 4 5 6 7 8 9 / 0 10 20 30 0 40 50 60 1"
            })
    void readsBothMatricesWhereverLinesBreak(String text) {
        Instance instance = load("a.dat", text);
        assertThat(Remarks.reading(instance)).isEqualTo("Read a.dat as a quadratic assignment of 3 items.");
        assertThat(Solutions.costOfIdentity(instance)).isEqualTo(20 + 60 + 120 + 240 + 350 + 480 + 9);
    }

    @Test
    void aSolutionsCostTellsWhetherItListsTheInverse() {
        Instance instance = load("a.dat", "3 / " + MATRICES);
        double cost = Solutions.check(instance, write("a.txt", "2 / 3 / 1")).value();
        assertThat(Solutions.write(instance, new int[] {1, 2, 0})).isEqualTo("3 " + (int) cost + "\n2 3 1\n");
        for (String order : List.of("2 3 1", "3,1,2", "1 2 / 0", "# the order / 2;3;1")) {
            assertThat(Solutions.check(instance, write("a.sln", "3 " + (int) cost + " / " + order))
                            .value())
                    .isEqualTo(cost);
        }
        refused(
                () -> Solutions.check(instance, write("a.sln", "3 7 / 2 3 1")).value(),
                "states the cost 7",
                "costs " + (int) cost);
        refused(() -> Solutions.check(instance, write("a.sln", "3 70 / 2 2 1")).value(), "each item once");
        refused(
                () -> Solutions.check(instance, write("a.sln", "4 70 / 2 3 4 1"))
                        .value(),
                "the size 3");
    }

    @Test
    void aDamagedFileIsRefusedAsAnAssignment() {
        String row = " / 0 1 2 3 4";
        refused(() -> load("a.dat", "5" + row.repeat(9)), "second matrix", "20 of its 25");
        refused(() -> load("a.dat", "5" + row.repeat(11)), "more follows");
        refused(() -> load("a.dat", "5 / 0 0.5 2 3 4" + row.repeat(9)), "whole number", "quadratic assignment");
        refused(() -> load("a.dat", "2 / 0 2000000000 / 1 0 / 0 2000000000 / 1 0"), "larger units");
    }

    @Test
    void everySwapsDeltaEqualsAFullEvaluation() {
        SplittableRandom random = new SplittableRandom(3);
        for (int size = 2; size < 12; size++) {
            String entries = random.ints(2L * size * size, -50, 1000)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(" "));
            PermutationProblem problem =
                    (PermutationProblem) load("a.dat", size + " / " + entries).problem();
            int[] order = new int[size];
            for (int trial = 0; trial < 50; trial++) {
                Permutations.randomize(order, random);
                int from = random.nextInt(size);
                int to = random.nextInt(size);
                double byDelta = Move.SWAP.costAfter(
                        problem.evaluator(), order, problem.cost(order), from, to, Double.POSITIVE_INFINITY);
                Move.SWAP.apply(order, from, to);
                assertThat(byDelta).isEqualTo(problem.cost(order));
            }
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "OBBO_INSTANCES", matches = ".+")
    void everyPublishedSolutionMeasuresItsBestKnownValue() {
        Catalog catalog = catalog(PublicFilesTest.data("qaplib"));
        int solutions = 0;
        for (Published row : QapFamily.INSTANCE.published()) {
            InstanceRef ref = catalog.find(row.name()).orElseThrow();
            Instance instance = catalog.load(ref);
            assertThat(instance.bestKnown()).as(row.name()).isEqualTo(row.bestKnown());
            Path solution = ref.file().resolveSibling(row.name() + ".sln");
            if (Files.exists(solution)) {
                assertThat(Solutions.check(instance, solution).value())
                        .as(row.name())
                        .isEqualTo(row.bestKnown().value());
                solutions++;
            }
        }
        assertThat(solutions).isEqualTo(129);
    }
}
