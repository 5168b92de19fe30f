package obbo.internal.search.opposition;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import obbo.api.problem.VectorProblem;
import obbo.api.random.Draws;
import obbo.api.search.Opposer;
import obbo.api.search.Population;
import obbo.api.search.RankedOpposer;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.problems.util.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * The matched stand-ins for vectors, which keep everything about the opposites but their direction. If the {@link
 * OppositeFit} shows a mirror, a stand-in lies as far from that mirror as the opposite, in a random direction. Otherwise it
 * lies on the fitted line. Either way, it gets some individual's residual with a random sign.
 */
final class VectorStandIns implements RankedOpposer<double[]> {
    /** How many individuals span the random directions. It bounds the cost in a large population. */
    private static final int SAMPLE = 32;

    private final Opposer<double[]> opposer;
    private final SplittableRandom random;
    private final MatchedControl.MirrorCount mirrors;
    /** All vectors here are divided by these powers of two, which changes no digit and lets no sum overflow in a vast box. */
    private final double[] units;

    private final double[] lower;
    private final double[] upper;
    /** Distances are in units of the box, so that no coordinate counts for more because of its unit. */
    private final double[] inverseWidths;

    private final double[] direction;
    private final double[] offset;
    private @Nullable OppositeFit fit;
    private int[] dealt = {};
    private int[] sample = {};

    VectorStandIns(
            VectorProblem box, Opposer<double[]> opposer, SplittableRandom random, MatchedControl.MirrorCount mirrors) {
        this.opposer = opposer;
        this.random = random;
        this.mirrors = mirrors;
        lower = Vectors.lowerBounds(box);
        upper = Vectors.upperBounds(box);
        units = new double[box.size()];
        Arrays.setAll(units, i -> Math.scalb(1.0, Math.getExponent(Math.max(-lower[i], upper[i]))));
        toUnits(lower);
        toUnits(upper);
        inverseWidths = new double[box.size()];
        Arrays.setAll(inverseWidths, i -> upper[i] > lower[i] ? 1 / (upper[i] - lower[i]) : 0);
        direction = new double[box.size()];
        offset = new double[box.size()];
    }

    /** Makes the opposites of all individuals, whoever is opposed, since a few would not show the line. */
    @Override
    public void prepare(Population<double[]> population, double progress) {
        opposer.prepare(population, progress);
        int size = population.size();
        double[][] individuals = new double[size][];
        double[][] opposites = new double[size][lower.length];
        for (int rank = 0; rank < size; rank++) {
            opposer.oppose(population.get(rank), rank, opposites[rank]);
            checkFinite(opposites[rank]);
            toUnits(opposites[rank]);
            individuals[rank] = population.get(rank).clone();
            toUnits(individuals[rank]);
        }
        fit = new OppositeFit(individuals, opposites, fit == null ? 1 : fit.slope);
        mirrors.countJump(fit.slope < 0);
        dealt = new int[size];
        Permutations.randomize(dealt, random);
        sample = new int[size];
        Permutations.randomize(sample, random);
    }

    private void toUnits(double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= units[i];
        }
    }

    /** A plug-in's faulty opposite is caught here, since no evaluation will see it. */
    private static void checkFinite(double[] opposite) {
        for (double coordinate : opposite) {
            if (!Double.isFinite(coordinate)) {
                throw new IllegalStateException("an opposite holds " + coordinate);
            }
        }
    }

    @Override
    public void oppose(double[] individual, int rank, double[] standIn) {
        OppositeFit line = Objects.requireNonNull(fit);
        if (line.slope < 0) {
            turnAboutMirror(line, individual, standIn);
        } else {
            for (int i = 0; i < standIn.length; i++) {
                // In this order, a coordinate that a mutation leaves alone keeps its last digit.
                standIn[i] = individual[i] / units[i]
                        + ((line.oppositeMean[i] - line.mean[i]) + (line.slope - 1) * line.deviations[rank][i]);
            }
        }
        Vectors.addMultiple(standIn, random.nextLong() < 0 ? -1 : 1, line.residuals[dealt[rank]]);
        for (int i = 0; i < standIn.length; i++) {
            if (standIn[i] < lower[i] || standIn[i] > upper[i]) {
                double wall = standIn[i] < lower[i] ? lower[i] : upper[i];
                standIn[i] = Math.clamp(Draws.between(random, line.mean[i], wall), lower[i], upper[i]);
            }
            standIn[i] *= units[i];
        }
    }

    private void turnAboutMirror(OppositeFit line, double[] individual, double[] standIn) {
        for (int i = 0; i < standIn.length; i++) {
            double centre = line.mean[i] + (line.oppositeMean[i] - line.mean[i]) / (1 - line.slope);
            offset[i] = individual[i] / units[i] - centre;
            standIn[i] = centre;
        }
        double length = drawDirection(line.deviations);
        if (length > 0) {
            Vectors.addMultiple(standIn, -line.slope * length(offset) / length, direction);
        }
    }

    /** Draws a direction in which the population is spread, and returns its length. */
    private double drawDirection(double[][] deviations) {
        int count = Math.min(SAMPLE, sample.length);
        long signs = random.nextLong();
        Arrays.fill(direction, 0);
        for (int j = 0; j < count; j++) {
            Vectors.addMultiple(direction, (signs >>> j & 1) == 0 ? -1 : 1, deviations[sample[j]]);
        }
        double length = length(direction);
        if (length > 1e-9 * length(deviations[sample[0]])) {
            return length;
        }
        // The deviations have cancelled, or all individuals are one point.
        Arrays.setAll(direction, i -> Draws.normal(random) * (upper[i] - lower[i]));
        return length(direction);
    }

    private double length(double[] vector) {
        double sum = 0;
        for (int i = 0; i < vector.length; i++) {
            double share = vector[i] * inverseWidths[i];
            sum += share * share;
        }
        return Math.sqrt(sum);
    }
}
