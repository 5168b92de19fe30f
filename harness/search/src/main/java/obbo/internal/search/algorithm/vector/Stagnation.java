package obbo.internal.search.algorithm.vector;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The restart rules of Hansen's tutorial that look at costs: TolFun and Stagnation. */
final class Stagnation {
    /** Relative, since a user's costs may have any scale. A run that nears a cost of 0 ends by its step size instead. */
    private static final double FLAT = 1e-14;

    private static final int LONGEST_WINDOW = 20_000;
    private static final int GENERATIONS_BETWEEN_CHECKS = 10;

    private final int flatWindow;
    private final int shortestWindow;
    private double[] bests = new double[64];
    private double[] medians = new double[64];
    private int generations;

    Stagnation(int dimensions, int population) {
        int scale = Math.ceilDiv(30 * dimensions, population);
        flatWindow = 10 + scale;
        shortestWindow = 120 + scale;
    }

    void add(double best, double median) {
        if (generations == bests.length) {
            bests = Arrays.copyOf(bests, 2 * generations);
            medians = Arrays.copyOf(medians, 2 * generations);
        }
        bests[generations] = best;
        medians[generations++] = median;
    }

    boolean hasSetIn() {
        if (generations < flatWindow || generations % GENERATIONS_BETWEEN_CHECKS != 0) {
            return false;
        }
        DoubleSummaryStatistics recent =
                Arrays.stream(bests, generations - flatWindow, generations).summaryStatistics();
        return recent.getMax() - recent.getMin() <= FLAT * Math.abs(recent.getMin())
                || (generations >= shortestWindow && !improves(bests) && !improves(medians));
    }

    /** Compares the last 30% of a window, which is the last fifth of all generations, with its first 30%. */
    private boolean improves(double[] history) {
        int window = Math.max(shortestWindow, Math.min(generations / 5, LONGEST_WINDOW));
        int part = 3 * window / 10;
        return median(history, generations - part, part) < median(history, generations - window, part);
    }

    private static double median(double[] history, int from, int count) {
        double[] sorted = Arrays.copyOfRange(history, from, from + count);
        Arrays.sort(sorted);
        return sorted[count / 2];
    }
}
