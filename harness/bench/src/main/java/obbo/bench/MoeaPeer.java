package obbo.bench;

import obbo.internal.problems.tsp.Tsp;
import org.moeaframework.algorithm.single.GeneticAlgorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.LinearDominanceComparator;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.Mutation;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;

/** The MOEA Framework's single-objective genetic algorithm, with mutation alone. */
final class MoeaPeer implements Peer {
    @Override
    public String name() {
        return "MOEA Framework 5";
    }

    @Override
    public double run(Tsp tsp, long seed) {
        PRNG.setSeed(seed);
        Problem problem = new Tours(tsp);
        GeneticAlgorithm algorithm = new GeneticAlgorithm(
                problem,
                INDIVIDUALS,
                new LinearDominanceComparator(),
                new RandomInitialization(problem),
                new Inversion());
        algorithm.run(EVALUATIONS);
        return algorithm.getResult().get(0).getObjectiveValue(0);
    }

    private static final class Inversion implements Mutation {
        @Override
        public String getName() {
            return "inversion";
        }

        @Override
        public Solution mutate(Solution parent) {
            Solution child = parent.copy();
            Permutation tour = (Permutation) child.getVariable(0);
            int one = PRNG.nextInt(tour.size());
            int other = PRNG.nextInt(tour.size());
            for (int i = Math.min(one, other), j = Math.max(one, other); i < j; i++, j--) {
                tour.swap(i, j);
            }
            return child;
        }
    }

    private static final class Tours extends AbstractProblem {
        private final Tsp tsp;

        Tours(Tsp tsp) {
            super(1, 1);
            this.tsp = tsp;
        }

        @Override
        public void evaluate(Solution solution) {
            solution.setObjectiveValue(0, Products.length(tsp, Permutation.getPermutation(solution.getVariable(0))));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(1, 1);
            solution.setVariable(0, new Permutation(tsp.size()));
            return solution;
        }
    }
}
