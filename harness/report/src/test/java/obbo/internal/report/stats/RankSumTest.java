package obbo.internal.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankSumTest {
    private static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    /** The figures are from {@code scipy.stats.mannwhitneyu}, and with few ties from {@code permutation_test}. */
    @Test
    void agreesWithScipy() {
        assertThat(RankSum.of(
                                new double[] {1.1, 2.3, 0.4, 5.5, 3.2, 0.9, 1.7},
                                new double[] {4.1, 6.2, 2.9, 7.7, 5.0, 8.3, 3.3, 9.1, 2.0})
                        .p())
                .isCloseTo(0.011538461538461539, within(1e-15));
        assertThat(RankSum.of(new double[] {7, 7, 8, 8, 8, 9}, new double[] {8, 9, 9, 9, 10, 10, 8, 9})
                        .p())
                .isCloseTo(0.03796203796203796, within(1e-15));
        assertThat(RankSum.of(values(51, i -> i * 37 % 101 + 0.5), values(51, i -> i * 53 % 113 + 11))
                        .p())
                .isCloseTo(0.017056251568600498, within(1e-13));
        assertThat(RankSum.of(values(120, i -> i * 37 % 101), values(110, i -> i * 53 % 113 + 3))
                        .p())
                .isCloseTo(0.02188468196793124, within(1e-13));
    }

    @Test
    void agreesWithEnumerationAlsoWithTies() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 400; trial++) {
            int levels = 1 + random.nextInt(9);
            double[] first = values(1 + random.nextInt(6), i -> random.nextInt(levels));
            double[] second = values(1 + random.nextInt(7), i -> random.nextInt(levels));
            double[] all = RankSum.joined(first, second);
            int observed = (1 << first.length) - 1;
            int[] splits = IntStream.range(0, 1 << all.length)
                    .filter(split -> Integer.bitCount(split) == first.length)
                    .map(split -> twiceU(all, split))
                    .toArray();
            int u = twiceU(all, observed);
            long tail = Math.min(
                    IntStream.of(splits).filter(each -> each <= u).count(),
                    IntStream.of(splits).filter(each -> each >= u).count());
            int least = IntStream.of(splits).min().orElseThrow();
            assertThat(RankSum.of(first, second).p()).isCloseTo(Math.min(1, 2.0 * tail / splits.length), within(1e-12));
            assertThat(Math.pow(2, -RankSum.bitsOfLowest(first, second)))
                    .isCloseTo(
                            (double) IntStream.of(splits)
                                            .filter(each -> each == least)
                                            .count()
                                    / splits.length,
                            within(1e-12));
        }
    }

    /** The bits of the split say which values are the first sample's. */
    private static int twiceU(double[] all, int split) {
        int sum = 0;
        for (int i = 0; i < all.length; i++) {
            for (int j = 0; j < all.length; j++) {
                if ((split >> i & 1) == 1 && (split >> j & 1) == 0) {
                    sum += 1 + Double.compare(all[i], all[j]);
                }
            }
        }
        return sum;
    }
}
