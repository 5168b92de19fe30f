package obbo.api.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import obbo.internal.problems.util.Permutations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoveTest {
    private record Matrix(int[][] weights, boolean symmetric) implements TourProblem {
        @Override
        public int size() {
            return weights.length;
        }

        @Override
        public double weight(int from, int to) {
            return symmetric && from > to ? weights[to][from] : weights[from][to];
        }
    }

    @ParameterizedTest
    @CsvSource({
        "REVERSAL, 1, 4, 043215",
        "REVERSAL, 4, 1, 043215",
        "SWAP, 4, 1, 042315",
        "INSERTION, 1, 4, 023415",
        "INSERTION, 4, 1, 041235",
        "INSERTION, 2, 2, 012345"
    })
    void aMoveIsUndoneWithItsPositionsExchanged(Move move, int from, int to, String expected) {
        int[] order = Permutations.identity(6);
        move.apply(order, from, to);
        assertThat(order).isEqualTo(expected.chars().map(digit -> digit - '0').toArray());
        move.apply(order, to, from);
        assertThat(order).isEqualTo(Permutations.identity(6));
    }

    /** The diagonal is not zero, so a delta that reads it by mistake is wrong. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyDeltaOfASmallTourEqualsAFullEvaluation(boolean symmetric) {
        SplittableRandom random = new SplittableRandom(1);
        for (int size = 1; size <= 8; size++) {
            int[][] weights = new int[size][];
            Arrays.setAll(
                    weights, row -> random.ints(weights.length, 1, 100_000).toArray());
            int[] order = new int[size];
            Permutations.randomize(order, random);
            for (Move move : Move.values()) {
                checkAllPositions(new Matrix(weights, symmetric), order, move);
            }
        }
    }

    private static void checkAllPositions(TourProblem tour, int[] order, Move move) {
        for (int from = 0; from < order.length; from++) {
            for (int to = 0; to < order.length; to++) {
                int[] child = order.clone();
                move.apply(child, from, to);
                assertThat(move.costAfter(
                                tour.evaluator(), order, tour.cost(order), from, to, Double.POSITIVE_INFINITY))
                        .as("%s from %d to %d of %d", move, from, to, order.length)
                        .isEqualTo(tour.cost(child));
            }
        }
    }
}
