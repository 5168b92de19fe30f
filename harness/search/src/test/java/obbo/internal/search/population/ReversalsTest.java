package obbo.internal.search.population;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import obbo.internal.problems.util.Permutations;
import org.junit.jupiter.api.Test;

class ReversalsTest {
    @Test
    void aListOfReversalsIsTheOrderThatTheyMake() {
        SplittableRandom random = new SplittableRandom(2011);
        for (int trial = 0; trial < 500; trial++) {
            int size = random.nextInt(1, 40);
            int most = random.nextInt(1, 20);
            int[] base = Permutations.identity(size);
            int[] expected = base.clone();
            Reversals reversals = new Reversals(most);
            while (!reversals.isFull()) {
                int from = random.nextInt(size);
                int to = random.nextInt(from, size);
                Permutations.reverse(expected, from, to);
                Reversals longer = new Reversals(most);
                longer.extend(reversals, from, to);
                reversals = longer;

                int[] built = new int[size];
                longer.apply(base, built);
                assertThat(built).isEqualTo(expected);
                assertThat(IntStream.of(base).map(longer::source).toArray()).isEqualTo(expected);
                assertThat(IntStream.of(expected).map(longer::target).toArray()).isEqualTo(base);
            }
        }
    }
}
