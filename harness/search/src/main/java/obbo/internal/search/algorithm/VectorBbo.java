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

/** Biogeography-based optimization on vectors: each coordinate may immigrate, the likelier the worse its individual is. */
final class VectorBbo extends DeclaredMethod<double[]> implements PopulationAlgorithm<double[]> {
    private static final Setting MUTATION =
            Setting.real("mutation", 0.01, 0, 1, "The chance that a coordinate is drawn anew.");

    VectorBbo() {
        super("bbo", double[].class, MUTATION);
    }

    @Override
    public String survivors() {
        return "child";
    }

    @Override
    public Runnable breeder(Run<double[]> run, Population<double[]> population) {
        SplittableRandom random = run.random();
        VectorProblem box = VectorProblem.of(run.problem());
        double mutation = run.settings().real(MUTATION);
        int size = population.size();
        Roulette roulette = new Roulette(size);
        double[] child = new double[box.size()];
        return () -> {
            for (int rank = 0; rank < size && run.running(); rank++) {
                for (int i = 0; i < child.length; i++) {
                    boolean immigrates = Draws.below(random, size) <= rank;
                    child[i] = population.get(immigrates ? roulette.donor(random) : rank)[i];
                    if (Draws.chance(random, mutation)) {
                        child[i] = Vectors.randomCoordinate(box, i, random);
                    }
                }
                population.offer(rank, child);
            }
        };
    }
}
