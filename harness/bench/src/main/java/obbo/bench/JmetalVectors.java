package obbo.bench;

import java.util.Collections;
import java.util.List;
import obbo.api.problem.VectorProblem;
import obbo.internal.search.algorithm.vector.CmaEs;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolution;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.CovarianceMatrixAdaptationEvolutionStrategy;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2007;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** jMetal's DE/rand/1/bin with obbo's F and CR, its standard PSO of 2007, and its CMA-ES with obbo's population and first step. */
final class JmetalVectors {
    private JmetalVectors() {}

    /** Returns the least cost that was evaluated. */
    static double run(String name, VectorProblem problem, long seed) {
        JMetalRandom.getInstance().setSeed(seed);
        Box box = new Box(problem);
        Algorithm<DoubleSolution> algorithm = switch (name) {
            case "de" ->
                new DifferentialEvolution(
                        box,
                        Peer.EVALUATIONS,
                        Peer.INDIVIDUALS,
                        new DifferentialEvolutionCrossover(
                                0.9, 0.5, DifferentialEvolutionCrossover.DE_VARIANT.RAND_1_BIN),
                        new DifferentialEvolutionSelection(),
                        new SequentialSolutionListEvaluator<>());
            case "pso" ->
                new StandardPSO2007(
                        box, Peer.INDIVIDUALS, Peer.GENERATIONS + 1, 3, new SequentialSolutionListEvaluator<>());
            default ->
                new CovarianceMatrixAdaptationEvolutionStrategy.Builder(box)
                        .setLambda(new CmaEs().populationFor(problem.size()))
                        .setSigma(0.2 * (problem.upper(0) - problem.lower(0)))
                        .setMaxEvaluations(Peer.EVALUATIONS)
                        .build();
        };
        algorithm.run();
        return box.tally.best();
    }

    private static final class Box extends AbstractDoubleProblem {
        private final CostTally tally;
        private final double[] point;

        Box(VectorProblem problem) {
            tally = new CostTally(problem);
            point = new double[problem.size()];
            numberOfObjectives(1);
            variableBounds(
                    Collections.nCopies(point.length, problem.lower(0)),
                    Collections.nCopies(point.length, problem.upper(0)));
        }

        @Override
        public DoubleSolution evaluate(DoubleSolution solution) {
            List<Double> variables = solution.variables();
            for (int i = 0; i < point.length; i++) {
                point[i] = variables.get(i);
            }
            solution.objectives()[0] = tally.cost(point);
            return solution;
        }
    }
}
