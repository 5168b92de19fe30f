package obbo.internal.search.opposition;

import java.util.Arrays;
import java.util.SplittableRandom;
import obbo.api.random.Draws;
import obbo.api.search.Opposer;
import obbo.api.search.Population;

/**
 * The stand-ins of {@code control: range}: each coordinate is uniform between the least and greatest of this jump's opposites.
 * Almost any move beats them, so they serve only to repeat the runs of release 1.1.
 */
final class RangeStandIns implements Opposer<double[]> {
    private final Opposer<double[]> opposer;
    private final OpposedShare opposed;
    private final SplittableRandom random;
    private final double[] opposite;
    private final double[] least;
    private final double[] greatest;

    RangeStandIns(int size, Opposer<double[]> opposer, OpposedShare opposed, SplittableRandom random) {
        this.opposed = opposed;
        this.opposer = opposer;
        this.random = random;
        opposite = new double[size];
        least = new double[size];
        greatest = new double[size];
    }

    @Override
    public void prepare(Population<double[]> population, double progress) {
        opposer.prepare(population, progress);
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
        int size = population.size();
        for (int rank = opposed.firstRank(size); rank < opposed.endRank(size); rank++) {
            opposer.oppose(population.get(rank), rank, opposite);
            for (int i = 0; i < opposite.length; i++) {
                least[i] = Math.min(least[i], opposite[i]);
                greatest[i] = Math.max(greatest[i], opposite[i]);
            }
        }
    }

    @Override
    public void oppose(double[] individual, double[] standIn) {
        for (int i = 0; i < standIn.length; i++) {
            standIn[i] = Math.min(greatest[i], Draws.between(random, least[i], greatest[i]));
        }
    }
}
