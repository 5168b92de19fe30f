package obbo.internal.problems.bbob;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import obbo.internal.problems.landscape.ColumnMatrix;

/** Gallagher's Gaussian peaks, BBOB's f21 and f22. The first peak is the highest, and its top is the optimum. */
final class GallagherPeaks {
    private static final double TOP = 10;

    private final ColumnMatrix rotation;
    private final double[] optimum;

    /** The logarithm of each peak's share of the top. Peaks are compared by logarithms, so only the winner needs an exponential. */
    private final double[] logHeights;

    // Indexed by coordinate and then by peak, so that the JIT can measure several peaks at once.
    private final double[][] centres;
    private final double[][] weights;

    /**
     * Draws the peaks.
     *
     * @param reach the bound on the coordinates of their tops
     * @param firstCondition the condition number of the highest peak
     */
    GallagherPeaks(BbobRandom random, int size, int peaks, double reach, double firstCondition) {
        rotation = random.rotation(size);
        logHeights = new double[peaks];
        centres = new double[size][peaks];
        weights = new double[size][peaks];
        double[] tops = Arrays.stream(random.uniform(size * peaks))
                .map(u -> 2 * reach * u - reach)
                .toArray();
        optimum = Arrays.stream(tops, 0, size).map(x -> 0.8 * x).toArray();
        int[] conditionRanks = random.permutation(peaks - 1);
        for (int peak = 0; peak < peaks; peak++) {
            double condition = firstCondition;
            double[] offset = new double[size];
            if (peak > 0) {
                condition = StrictMath.pow(1000, conditionRanks[peak - 1] / (peaks - 2.0));
                logHeights[peak] = StrictMath.log((1.1 + 8 * (peak - 1) / (peaks - 2.0)) / TOP);
                int start = peak * size;
                Arrays.setAll(offset, i -> tops[start + i] - optimum[i]);
            }
            double[] centre = rotation.times(offset);
            int[] axisRanks = random.plus(1000L * peak).permutation(size);
            for (int i = 0; i < size; i++) {
                centres[i][peak] = centre[i];
                weights[i][peak] = StrictMath.pow(condition, axisRanks[i] / (size - 1.0) - 0.5) / (2 * size);
            }
        }
    }

    BbobLandscape landscape() {
        return new BbobLandscape(optimum, List.of(Transformation.linear(rotation)), this::evaluator, 1);
    }

    private ToDoubleFunction<double[]> evaluator() {
        double[] levels = new double[logHeights.length];
        return z -> {
            System.arraycopy(logHeights, 0, levels, 0, levels.length);
            for (int i = 0; i < z.length; i++) {
                descend(levels, z[i], centres[i], weights[i]);
            }
            double highest = levels[0];
            for (double level : levels) {
                if (level > highest) {
                    highest = level;
                }
            }
            double depth = Transformation.oscillated(-TOP * StrictMath.expm1(highest));
            return depth * depth;
        };
    }

    /** Lowers each peak's level by what one coordinate's distance from its centre costs. */
    private static void descend(double[] levels, double coordinate, double[] centres, double[] weights) {
        for (int peak = 0; peak < levels.length; peak++) {
            double distance = coordinate - centres[peak];
            levels[peak] -= weights[peak] * distance * distance;
        }
    }
}
