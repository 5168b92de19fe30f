package obbo.bench;

import obbo.api.problem.VectorProblem;
import obbo.internal.search.algorithm.vector.CmaEs;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.pso.SMPSO;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** The MOEA Framework's DE with obbo's F and CR, and its CMA-ES. Its swarms are made for several objectives; SMPSO is the leaner. */
final class MoeaVectors {
    private MoeaVectors() {}

    /** Returns the least cost that was evaluated. */
    static double run(String name, VectorProblem problem, long seed) {
        PRNG.setSeed(seed);
        Box box = new Box(problem);
        Algorithm algorithm = switch (name) {
            case "de" -> {
                DifferentialEvolution de = new DifferentialEvolution(box);
                de.setInitialPopulationSize(Peer.INDIVIDUALS);
                de.setVariation(new DifferentialEvolutionVariation(0.9, 0.5));
                yield de;
            }
            case "pso" -> new SMPSO(box, Peer.INDIVIDUALS, 1, 0, 20);
            default -> {
                CMAES cma = new CMAES(box);
                cma.setLambda(new CmaEs().populationFor(problem.size()));
                cma.setSigma(0.2 * (problem.upper(0) - problem.lower(0)));
                cma.setDiagonalIterations(0);
                yield cma;
            }
        };
        algorithm.run(Peer.EVALUATIONS);
        return box.tally.best();
    }

    private static final class Box extends AbstractProblem {
        private final VectorProblem problem;
        private final CostTally tally;

        Box(VectorProblem problem) {
            super(problem.size(), 1);
            this.problem = problem;
            tally = new CostTally(problem);
        }

        @Override
        public void evaluate(Solution solution) {
            solution.setObjectiveValue(0, tally.cost(RealVariable.getReal(solution)));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(problem.size(), 1);
            for (int i = 0; i < problem.size(); i++) {
                solution.setVariable(i, new RealVariable(problem.lower(i), problem.upper(i)));
            }
            return solution;
        }
    }
}
