package obbo.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.continuous.ShiftedFunction;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.algorithm.vector.CmaEs;
import obbo.internal.search.run.Budget;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.Runner;

/** DE, PSO and CMA-ES in 30 dimensions, beside other frameworks' own. Those on the JVM all call obbo's cost function. */
public final class VectorsBenchmark {
    private static final String OBBO = "obbo";
    private static final String CHOLESKY = "cholesky";
    private static final String JMETAL = "jMetal 6.6";
    private static final String MOEA = "MOEA Framework 5";

    private static final String FLOOR = "Floor: the cost function alone";

    private VectorsBenchmark() {}

    static void run() {
        Path pagmo = Path.of("harness/bench/target/pagmo_peer");
        Command.run(
                List.of(
                        "c++",
                        "-O2",
                        "-std=c++17",
                        "-I/usr/include/eigen3",
                        "harness/bench/src/main/cpp/pagmo_peer.cpp",
                        "-lpagmo",
                        "-lboost_serialization",
                        "-o"),
                pagmo);
        Print.header("Algorithm and function", "Framework", "ms per run", "Times the fastest JVM peer", "Mean error");
        for (String algorithm : List.of("de", "pso", "cma-es")) {
            for (String function : List.of("sphere", "rastrigin")) {
                List<Contest.Entrant> entrants = new ArrayList<>();
                for (String framework : List.of(JMETAL, MOEA, OBBO)) {
                    entrants.add(Contest.inJvm(
                            framework,
                            !framework.equals(OBBO),
                            VectorsBenchmark.class,
                            framework,
                            algorithm,
                            function));
                }
                if (algorithm.equals("cma-es")) {
                    entrants.add(Contest.inJvm(
                            "obbo, `factor: cholesky`", false, VectorsBenchmark.class, CHOLESKY, algorithm, function));
                }
                entrants.add(new Contest.Entrant(
                        "pagmo, in C++",
                        false,
                        () -> Command.run(List.of(pagmo.toString()), arguments(algorithm, function))));
                if (algorithm.equals("de")) {
                    entrants.add(new Contest.Entrant("SciPy, vectorised", false, () -> scipy(function)));
                    entrants.add(Contest.inJvm(FLOOR, false, VectorsBenchmark.class, FLOOR, algorithm, function));
                }
                Contest.print("`" + algorithm + "`, " + function, entrants);
            }
        }
    }

    private static Object[] arguments(String algorithm, String function) {
        ShiftedFunction problem =
                (ShiftedFunction) Products.instance(function + "-30").problem();
        int individuals = algorithm.equals("cma-es") ? new CmaEs().populationFor(problem.size()) : Peer.INDIVIDUALS;
        return Stream.concat(
                        Stream.of(algorithm, function, problem.upper(0), individuals, Peer.EVALUATIONS),
                        Arrays.stream(problem.optimum()).boxed())
                .toArray();
    }

    private static Command scipy(String function) {
        ShiftedFunction problem =
                (ShiftedFunction) Products.instance(function + "-30").problem();
        return Command.run(
                List.of("python3", "harness/bench/src/main/python/scipy_peer.py"),
                function,
                problem.upper(0),
                Peer.INDIVIDUALS,
                Peer.GENERATIONS,
                Arrays.toString(problem.optimum()));
    }

    /** Takes a framework, an algorithm and a function, and prints the seconds and the error of a run. */
    public static void main(String[] arguments) {
        String algorithm = arguments[1];
        Instance instance = Products.instance(arguments[2] + "-30");
        VectorProblem problem = (VectorProblem) instance.problem();
        Configuration<?> ours = Products.configuration(
                instance,
                algorithm.equals("cma-es")
                        ? Map.of("algorithm", algorithm, "factor", arguments[0].equals(CHOLESKY) ? CHOLESKY : "eigen")
                        : Map.of("algorithm", algorithm, "population", Integer.toString(Peer.INDIVIDUALS)));
        Budget budget = new Budget(null, (long) Peer.EVALUATIONS, null, null);
        Contest.report(
                switch (arguments[0]) {
                    case JMETAL -> seed -> JmetalVectors.run(algorithm, problem, seed);
                    case MOEA -> seed -> MoeaVectors.run(algorithm, problem, seed);
                    case FLOOR -> floor(problem);
                    default -> seed -> Runner.run(ours, budget, seed).best();
                });
    }

    /** Evaluates as many points as a run does. They are drawn beforehand, and too many for the processor to learn their branches. */
    private static LongToDoubleFunction floor(VectorProblem problem) {
        SplittableRandom random = new SplittableRandom(0);
        double[][] points = Stream.generate(() -> random.doubles(problem.size(), problem.lower(0), problem.upper(0))
                        .toArray())
                .limit(1000)
                .toArray(double[][]::new);
        return seed -> {
            CostTally tally = new CostTally(problem);
            for (int i = 0; i < Peer.EVALUATIONS; i++) {
                tally.cost(points[i % points.length]);
            }
            return tally.best();
        };
    }
}
