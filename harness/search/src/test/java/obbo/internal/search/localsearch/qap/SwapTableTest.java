package obbo.internal.search.localsearch.qap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import obbo.api.problem.Move;
import obbo.api.random.Draws;
import obbo.internal.problems.qap.Qap;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.runner.Trials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwapTableTest {
    @ParameterizedTest
    @CsvSource({"2, true", "3, false", "13, true", "13, false", "40, false"})
    void everyDeltaEqualsAFullEvaluationAfterEverySwap(int size, boolean symmetric) {
        Qap qap = (Qap) Trials.assignment(size, symmetric).problem();
        SplittableRandom random = new SplittableRandom(1);
        int[] start = new int[size];
        Permutations.randomize(start, random);
        SwapTable table = new SwapTable(qap);
        table.load(start);
        for (int step = 0; step < 20; step++) {
            for (int r = 0; r < size; r++) {
                for (int s = 0; s < r; s++) {
                    int[] swapped = table.order().clone();
                    Move.SWAP.apply(swapped, r, s);
                    assertThat(table.deltas(r)[s]).isEqualTo(qap.cost(swapped) - qap.cost(table.order()), within(0.0));
                }
            }
            int r = random.nextInt(size);
            table.swap(r, Draws.other(random, size, r));
        }
    }
}
