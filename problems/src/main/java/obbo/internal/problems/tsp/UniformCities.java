package obbo.internal.problems.tsp;

import java.util.List;
import java.util.SplittableRandom;
import obbo.api.random.Draws;
import obbo.internal.problems.instance.Digest;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;

/** Cities at random whole coordinates in a square, fixed by their number. */
final class UniformCities {
    private static final int SIDE = 1_000_000;

    private UniformCities() {}

    static Parsed generate(long cities, Input input) {
        int size = input.within(cities, Limits.FEWEST_ITEMS, Limits.CITIES, "cities");
        SplittableRandom random = Digest.generator("uniform-" + size);
        double[] x = new double[size];
        double[] y = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = Draws.below(random, SIDE);
            y[i] = Draws.below(random, SIDE);
        }
        return new Cities(x, y, Coordinates.FLAT, List.of()).measuredBy(Metric.EUC_2D, input);
    }
}
