package obbo.internal.search.algorithm.vector;

import java.util.Arrays;
import java.util.SplittableRandom;
import obbo.api.random.Draws;

/** SHADE's memory of the values of F and CR that made better children. */
final class SuccessHistory {
    private static final int SLOTS = 6;
    private static final double SPREAD = 0.1;

    /** A rate that stays 0 for good, once only children with a rate of 0 have succeeded. */
    private static final double TERMINAL = -1;

    private final double[] weights = new double[SLOTS];
    private final double[] rates = new double[SLOTS];
    private int nextSlot;

    // This generation's successes, each weighted by its gain.
    private double weightSum;
    private double weightSquares;
    private double rateSum;
    private double rateSquares;

    /** F and CR for one child. */
    record Parameters(double weight, double rate) {}

    SuccessHistory() {
        Arrays.fill(weights, 0.5);
        Arrays.fill(rates, 0.5);
    }

    /** Draws CR from a normal and F from a Cauchy distribution, both round one random slot. */
    Parameters draw(SplittableRandom random) {
        int slot = Draws.below(random, SLOTS);
        double rate = rates[slot] == TERMINAL ? 0 : Math.clamp(rates[slot] + SPREAD * Draws.normal(random), 0, 1);
        double weight = 0;
        while (weight <= 0) {
            weight = weights[slot] + SPREAD * StrictMath.tan(Math.PI * (Draws.unit(random) - 0.5));
        }
        return new Parameters(Math.min(1, weight), rate);
    }

    void succeeded(Parameters used, double gain) {
        weightSum += gain * used.weight();
        weightSquares += gain * used.weight() * used.weight();
        rateSum += gain * used.rate();
        rateSquares += gain * used.rate() * used.rate();
    }

    /** Stores the Lehmer means of the generation's successes, if it had any whose gains neither vanish nor overflow. */
    void endGeneration() {
        if (weightSquares > 0 && Double.isFinite(weightSum + rateSum)) {
            weights[nextSlot] = weightSquares / weightSum;
            rates[nextSlot] = rateSum == 0 || rates[nextSlot] == TERMINAL ? TERMINAL : rateSquares / rateSum;
            nextSlot = (nextSlot + 1) % SLOTS;
        }
        weightSum = 0;
        weightSquares = 0;
        rateSum = 0;
        rateSquares = 0;
    }
}
