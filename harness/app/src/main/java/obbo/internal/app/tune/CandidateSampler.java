package obbo.internal.app.tune;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import obbo.api.random.Draws;
import obbo.internal.experiment.grid.Tunable;

/** Draws values for the settings: uniformly at first, and then near those of an elite, closer in each round. */
final class CandidateSampler {
    private final List<Tunable> tunables;
    private final SplittableRandom random;

    /** The standard deviation round a parent's number, as a share of the range. */
    private double spread = 0.5;

    /** The chance of keeping a parent's choice without a draw. */
    private double loyalty;

    CandidateSampler(List<Tunable> tunables, SplittableRandom random) {
        this.tunables = tunables;
        this.random = random;
    }

    /**
     * Narrows the draws for a new round. The volume that they cover shrinks by the number of candidates to be drawn.
     *
     * @param progress the share of the planned rounds that is done
     */
    void narrow(int newcomers, double progress) {
        double root = 1.0 / tunables.size();
        spread *= StrictMath.pow(newcomers, -root);
        loyalty = Math.min(progress, StrictMath.pow(0.2, root));
    }

    /**
     * Draws a value for every setting.
     *
     * @param elites the best first, each a more likely parent than the next
     * @param repeats how many draws in a row gave nothing new, each of which widens this one
     */
    Map<String, String> draw(List<Entrant> elites, int repeats) {
        Map<String, String> parent = elites.isEmpty()
                ? Map.of()
                : elites.get(rank(elites.size())).candidate().chosen();
        Map<String, String> values = new TreeMap<>();
        for (Tunable tunable : tunables) {
            String inherited = parent.get(tunable.name());
            String value;
            if (inherited != null && tunable.domain() instanceof Tunable.NumberRange interval) {
                value = interval.at(
                        near(interval.placeOf(inherited), Math.min(1, spread * StrictMath.pow(1.2, repeats))));
            } else if (inherited != null && Draws.chance(random, loyalty)) {
                value = inherited;
            } else {
                value = tunable.domain().at(Draws.unit(random));
            }
            values.put(tunable.name(), value);
        }
        return values;
    }

    /** Draws a rank from 0, with weights that fall from the count to 1. */
    private int rank(int count) {
        int ticket = Draws.below(random, count * (count + 1) / 2);
        int rank = 0;
        while (ticket >= count - rank) {
            ticket -= count - rank;
            rank++;
        }
        return rank;
    }

    /** Draws from a normal distribution that is cut off at 0 and 1. */
    private double near(double centre, double deviation) {
        while (true) {
            double place = centre + deviation * Draws.normal(random);
            if (place >= 0 && place <= 1) {
                return place;
            }
        }
    }
}
