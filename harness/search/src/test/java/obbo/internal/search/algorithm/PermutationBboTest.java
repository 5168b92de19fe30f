package obbo.internal.search.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermutationBboTest {
    private static int[] order(String text) {
        return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
    }

    /** The first row is the paper's example; then the flip point before the city, wrapping round, and already next to it. */
    @ParameterizedTest
    @CsvSource({"3, 1 3 2 6 4 5", "2, 6 4 3 1 2 5", "5, 1 3 4 2 6 5", "4, 1 3 4 6 2 5"})
    void migrationPutsTheDonorsNextCityBeside(int city, String child) {
        FrozenPopulation<int[]> islands = new FrozenPopulation<>(List.of(order("1 3 4 6 2 5"), order("6 4 3 2 1 5")));
        int position = islands.positionOf(0, city);
        PermutationBbo.migrate(islands, 0, position, PermutationBbo.flip(islands, 6, 0, 1, position));
        assertThat(islands.children().getFirst().solution()).isEqualTo(order(child));
    }

    @Test
    void rouletteFollowsTheRankWeights() {
        Roulette roulette = new Roulette(5);
        SplittableRandom random = new SplittableRandom(1);
        int[] receivers = new int[5];
        int[] donors = new int[5];
        for (int i = 0; i < 150_000; i++) {
            receivers[roulette.receiver(random)]++;
            donors[roulette.donor(random)]++;
        }
        for (int rank = 0; rank < 5; rank++) {
            assertThat(receivers[rank]).isCloseTo(10_000 * (rank + 1), withinPercentage(4));
            assertThat(donors[rank]).isCloseTo(10_000 * (5 - rank), withinPercentage(4));
        }
    }
}
