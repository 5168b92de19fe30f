package obbo.internal.problems.tsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import obbo.internal.problems.util.Permutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The lower bound must never rule out a tour that the exact, scalar measure would keep. */
class TourLowerBoundTest {
    private final SplittableRandom random = new SplittableRandom(2011);
    private final int[] starts = new int[TourLowerBound.STRETCH];
    private final int[] ends = new int[TourLowerBound.STRETCH];

    @ParameterizedTest
    @EnumSource(names = {"EUC_2D", "CEIL_2D", "ATT"})
    void isALowerBoundAndATightOneAtEveryScale(Metric metric) {
        // There are enough tours for the loops to be compiled to vector instructions on the way.
        for (double side : new double[] {0, 0.4, 3, 1000, 32767, 1e6, 1e12}) {
            for (int size : new int[] {2, 333, 2047, 2048, 2049}) {
                double[] x = random.doubles(size).map(v -> (v - 7) * side).toArray();
                double[] y = random.doubles(size).map(v -> v * side).toArray();
                Coordinates plane = new Coordinates(metric, x, y, Coordinates.FLAT, 0);
                TourLowerBound lowerBound = new TourLowerBound(plane);
                int[] order = new int[size];
                for (int tour = 0; tour < 100; tour++) {
                    Permutations.randomize(order, random);
                    double exact = length(plane, order);
                    assertThat(lowerBound.leastLength(order, Double.POSITIVE_INFINITY, starts, ends))
                            .isBetween(exact - size * (2 + side / 5000), exact);
                }
            }
        }
    }

    @Test
    void holdsWhenEveryRoundingGoesAgainstIt() {
        // The tour zigzags between two points that are next to each other, but fall into diagonal cells.
        double cell = 1000;
        double[] axis = new double[2000];
        for (int city = 0; city < axis.length; city++) {
            axis[city] = (city % 2 == 0 ? 0.4999 : 0.5001) * cell;
        }
        axis[0] = 0;
        axis[1] = 32767 * cell;
        Coordinates plane = Coordinates.rounded(axis, axis, Coordinates.FLAT);
        int[] order = Permutations.identity(axis.length);
        assertThat(new TourLowerBound(plane).leastLength(order, Double.POSITIVE_INFINITY, starts, ends))
                .isLessThanOrEqualTo(length(plane, order));
    }

    private static double length(Coordinates plane, int[] order) {
        long length = 0;
        for (int i = 0; i < order.length; i++) {
            length += plane.between(order[i], order[(i + 1) % order.length]);
        }
        return (double) length;
    }
}
