package obbo.internal.search.algorithm.vector;

import java.util.SplittableRandom;
import obbo.api.random.Draws;

/** Normal numbers by Marsaglia and Tsang's ziggurat, which mostly needs one draw and no logarithm. */
final class Ziggurat {
    private static final int LAYERS = 256;

    /** Where the tail begins, and the area of each layer under exp(-x²/2). */
    private static final double TAIL = 3.654152885361009;

    private static final double AREA = 0.00492867323399;

    /** Each layer's width, from the base to 0. That of the base stands for its tail too. */
    private static final double[] WIDTHS = new double[LAYERS + 1];

    static {
        WIDTHS[0] = AREA / density(TAIL);
        WIDTHS[1] = TAIL;
        for (int layer = 2; layer < LAYERS; layer++) {
            WIDTHS[layer] = Math.sqrt(-2 * StrictMath.log(AREA / WIDTHS[layer - 1] + density(WIDTHS[layer - 1])));
        }
    }

    private Ziggurat() {}

    private static double density(double x) {
        return StrictMath.exp(-x * x / 2);
    }

    static double normal(SplittableRandom random) {
        while (true) {
            long bits = random.nextLong();
            int layer = (int) bits & (LAYERS - 1);
            double x = (double) (bits >> 11) * 0x1p-52 * WIDTHS[layer];
            if (Math.abs(x) < WIDTHS[layer + 1]) {
                return x;
            }
            if (layer == 0) {
                return Math.copySign(tail(random), x);
            }
            if (Draws.between(random, density(WIDTHS[layer]), density(WIDTHS[layer + 1])) < density(x)) {
                return x;
            }
        }
    }

    private static double tail(SplittableRandom random) {
        while (true) {
            double beyond = -StrictMath.log(1 - Draws.unit(random)) / TAIL;
            if (-2 * StrictMath.log(1 - Draws.unit(random)) > beyond * beyond) {
                return TAIL + beyond;
            }
        }
    }
}
