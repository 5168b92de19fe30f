package obbo.bench;

import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Mutator;
import io.jenetics.MutatorResult;
import io.jenetics.Optimize;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import obbo.internal.problems.tsp.Tsp;

/** Jenetics' engine as a (mu + lambda) strategy: the best half survives, and the other half is made anew. */
final class JeneticsPeer implements Peer {
    @Override
    public String name() {
        return "Jenetics 9";
    }

    @Override
    public double run(Tsp tsp, long seed) {
        RandomRegistry.random(new SplittableRandom(seed));
        return Engine.builder((int[] tour) -> Products.length(tsp, tour), Codecs.ofPermutation(tsp.size()))
                .optimize(Optimize.MINIMUM)
                .populationSize(2 * INDIVIDUALS)
                .offspringFraction(0.5)
                .survivorsSelector(new TruncationSelector<>())
                .offspringSelector(new TruncationSelector<>(INDIVIDUALS))
                .maximalPhenotypeAge(GENERATIONS + 1)
                .alterers(new Inversion())
                .executor(Runnable::run)
                .build()
                .stream()
                .limit(GENERATIONS)
                .collect(EvolutionResult.toBestPhenotype())
                .fitness();
    }

    private static final class Inversion extends Mutator<EnumGene<Integer>, Double> {
        Inversion() {
            super(1);
        }

        @Override
        protected MutatorResult<Chromosome<EnumGene<Integer>>> mutate(
                Chromosome<EnumGene<Integer>> parent, double probability, RandomGenerator random) {
            MSeq<EnumGene<Integer>> genes = MSeq.of(parent);
            int one = random.nextInt(genes.length());
            int other = random.nextInt(genes.length());
            genes.subSeq(Math.min(one, other), Math.max(one, other) + 1).reverse();
            return new MutatorResult<>(parent.newInstance(genes.toISeq()), 1);
        }
    }
}
