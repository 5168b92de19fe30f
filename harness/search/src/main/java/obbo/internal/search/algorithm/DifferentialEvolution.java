package obbo.internal.search.algorithm;

import java.util.SplittableRandom;
import obbo.api.problem.VectorProblem;
import obbo.api.random.Draws;
import obbo.api.search.Population;
import obbo.api.search.PopulationAlgorithm;
import obbo.api.search.Run;
import obbo.api.search.Setting;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.search.method.DeclaredMethod;
import org.apache.commons.lang3.ArrayUtils;

/** Storn and Price's DE/rand/1/bin. */
final class DifferentialEvolution extends DeclaredMethod<double[]> implements PopulationAlgorithm<double[]> {
    private static final String RANDOM = "random";
    private static final Setting WEIGHT = Setting.number(
            "differential-weight",
            0.5,
            new Setting.Range(false, 0, true, 2),
            "F, the factor on the difference of two individuals; random draws it from 0.3 to 0.9 for each child.",
            RANDOM);
    private static final Setting CROSSOVER_RATE = Setting.number(
            "crossover-rate",
            0.9,
            new Setting.Range(false, 0, false, 1),
            "CR, the chance that a coordinate comes from the mutant; random takes 0, 0.9 or 1 for each child.",
            RANDOM);
    private static final double[] RATES = {0, 0.9, 1};

    DifferentialEvolution() {
        super("de", double[].class, WEIGHT, CROSSOVER_RATE);
    }

    @Override
    public String survivors() {
        return "better";
    }

    @Override
    public int smallestPopulation() {
        return 4;
    }

    @Override
    public Runnable breeder(Run<double[]> run, Population<double[]> population) {
        SplittableRandom random = run.random();
        VectorProblem box = VectorProblem.of(run.problem());
        double weight = numberOrNan(run, WEIGHT);
        double rate = numberOrNan(run, CROSSOVER_RATE);
        double[] child = new double[box.size()];
        int[] ranks = new int[4];
        return () -> {
            for (int rank = 0; rank < population.size() && run.running(); rank++) {
                ranks[0] = rank;
                drawOthers(ranks, population.size(), random);
                double f = Double.isNaN(weight) ? Draws.between(random, 0.3, 0.9) : weight;
                double cr = Double.isNaN(rate) ? RATES[Draws.below(random, RATES.length)] : rate;
                double[] parent = population.get(rank);
                double[] base = population.get(ranks[1]);
                double[] plus = population.get(ranks[2]);
                double[] minus = population.get(ranks[3]);
                int forced = Draws.below(random, child.length);
                for (int i = 0; i < child.length; i++) {
                    child[i] = i == forced || Draws.chance(random, cr)
                            ? Vectors.halfwayIfOutside(
                                    base[i] + f * (plus[i] - minus[i]), parent[i], box.lower(i), box.upper(i))
                            : parent[i];
                }
                population.offer(rank, child);
            }
        };
    }

    private static double numberOrNan(Run<?> run, Setting setting) {
        return run.settings().text(setting).equals(RANDOM)
                ? Double.NaN
                : run.settings().real(setting);
    }

    /** Fills all but the first place with ranks, so that no two are the same. */
    private static void drawOthers(int[] ranks, int size, SplittableRandom random) {
        for (int filled = 1; filled < ranks.length; ) {
            ranks[filled] = Draws.below(random, size);
            filled += ArrayUtils.indexOf(ranks, ranks[filled]) == filled ? 1 : 0;
        }
    }
}
