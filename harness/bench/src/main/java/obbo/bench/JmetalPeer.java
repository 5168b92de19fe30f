package obbo.bench;

import java.util.Collections;
import java.util.List;
import obbo.internal.problems.tsp.Tsp;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.EvolutionStrategyBuilder;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.EvolutionStrategyBuilder.EvolutionStrategyVariant;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.problem.permutationproblem.impl.AbstractIntegerPermutationProblem;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** jMetal's elitist evolution strategy. */
final class JmetalPeer implements Peer {
    @Override
    public String name() {
        return "jMetal 6.6";
    }

    @Override
    public double run(Tsp tsp, long seed) {
        JMetalRandom.getInstance().setSeed(seed);
        Algorithm<PermutationSolution<Integer>> algorithm = new EvolutionStrategyBuilder<>(
                        new Tours(tsp), new Inversion(), EvolutionStrategyVariant.ELITIST)
                .setMu(INDIVIDUALS)
                .setLambda(INDIVIDUALS)
                .setMaxEvaluations(EVALUATIONS)
                .build();
        algorithm.run();
        return algorithm.result().objectives()[0];
    }

    private static final class Inversion implements MutationOperator<PermutationSolution<Integer>> {
        private final JMetalRandom random = JMetalRandom.getInstance();

        @Override
        public PermutationSolution<Integer> execute(PermutationSolution<Integer> child) {
            List<Integer> tour = child.variables();
            int one = random.nextInt(0, tour.size() - 1);
            int other = random.nextInt(0, tour.size() - 1);
            Collections.reverse(tour.subList(Math.min(one, other), Math.max(one, other) + 1));
            return child;
        }

        @Override
        public double mutationProbability() {
            return 1;
        }
    }

    private static final class Tours extends AbstractIntegerPermutationProblem {
        private final Tsp tsp;

        Tours(Tsp tsp) {
            this.tsp = tsp;
        }

        @Override
        public int numberOfVariables() {
            return tsp.size();
        }

        @Override
        public int numberOfObjectives() {
            return 1;
        }

        @Override
        public int numberOfConstraints() {
            return 0;
        }

        @Override
        public String name() {
            return "tours";
        }

        @Override
        public PermutationSolution<Integer> evaluate(PermutationSolution<Integer> solution) {
            List<Integer> tour = solution.variables();
            long length = 0;
            int previous = tour.getLast();
            for (int i = 0; i < tour.size(); i++) {
                int city = tour.get(i);
                length += tsp.distance(previous, city);
                previous = city;
            }
            solution.objectives()[0] = (double) length;
            return solution;
        }
    }
}
