package obbo.internal.problems.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import obbo.api.problem.Evaluator;
import obbo.api.problem.Move;
import obbo.api.problem.PermutationProblem;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Permutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast evaluators against the plain cost. */
class EvaluatorTest extends Samples {
    private final SplittableRandom random = new SplittableRandom(2011);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uniform-2",
                "uniform-3",
                "berlin52",
                "gr96",
                "att532",
                "br17",
                "ftv170",
                "dsj1000",
                "d1291",
                "pla7397",
                "myciel1",
                "myciel6",
                "myciel10",
                "queen8_8",
                "queen19_19"
            })
    void builtInInstances(String name) {
        check(named(name));
    }

    @Test
    void usersInstances() {
        check(load("far.tsp", cities("EUC_2D", "0 0", "3e12 0", "3e12 4e12", "7 1e12")));
        check(load("two.csv", ",A,B / A,0,1.5 / B,7,0"));
        check(load("globe.csv", "lat,lon / 1,2 / 50,170 / -40,-170 / 89,0 / 1,2"));
        check(load("sparse.col", randomGraph(3000, 9000)));
        check(load("dense.col", randomGraph(130, 40_000)));
        check(load("empty.col", "p edge 9 0"));
    }

    private String randomGraph(int vertices, int edges) {
        StringBuilder text = new StringBuilder("p edge " + vertices + " " + edges);
        for (int i = 0; i < edges; i++) {
            text.append("\ne ").append(1 + random.nextInt(vertices)).append(' ').append(1 + random.nextInt(vertices));
        }
        return text.toString();
    }

    private void check(Instance instance) {
        PermutationProblem problem = (PermutationProblem) instance.problem();
        Evaluator evaluator = problem.evaluator();
        int size = problem.size();
        int[] order = new int[size];
        for (int round = 0; round < 96; round++) {
            Permutations.randomize(order, random);
            int[] before = order.clone();
            // Every mix of a segment at the start, at the end and in between, with every kind of limit.
            int from = round % 4 < 2 ? random.nextInt(Math.min(1 + round % 2, size - 1)) : random.nextInt(size - 1);
            int to = round % 3 == 0 ? size - 1 : random.nextInt(from + 1, size);
            for (Move move : Move.values()) {
                check(problem, evaluator, order, move, from, to);
                check(problem, evaluator, order, move, to, from);
            }
            assertThat(order).isEqualTo(before);
        }
    }

    private static void check(
            PermutationProblem problem, Evaluator evaluator, int[] order, Move move, int from, int to) {
        double cost = problem.cost(order);
        int[] child = order.clone();
        move.apply(child, from, to);
        double after = problem.cost(child);
        for (double limit : new double[] {Double.POSITIVE_INFINITY, after / 2, after, -1, after - 1, after - 0.5}) {
            checkWithin(evaluator.cost(child, limit), after, limit);
            checkWithin(move.costAfter(evaluator, order, cost, from, to, limit), after, limit);
        }
    }

    private static void checkWithin(double fast, double plain, double limit) {
        if (plain <= limit) {
            assertThat(fast).isEqualTo(plain);
        } else {
            assertThat(fast).isGreaterThan(limit);
        }
    }
}
