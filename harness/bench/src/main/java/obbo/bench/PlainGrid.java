package obbo.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import obbo.api.problem.PermutationProblem;
import obbo.internal.experiment.grid.GridFile;
import obbo.internal.experiment.grid.Prepared;
import obbo.internal.experiment.plan.Cell;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.Seeds;
import obbo.internal.problems.tsp.Tsp;
import obbo.internal.search.opposition.PositionMap;
import obbo.plain.PlainBbo;
import org.jspecify.annotations.Nullable;

/** Runs one of the paper's grids with the plain implementation, and prints the sum of the best costs. */
public final class PlainGrid {
    private record Job(PermutationProblem problem, String opposition, long seed) {
        double run() {
            ToDoubleFunction<int[]> cost =
                    problem instanceof Tsp tsp ? tour -> Products.length(tsp, tour) : problem::cost;
            return new PlainBbo(problem.size(), cost, new PlainBbo.Rules(50, "fittest", 3, opposer(), 0.3), seed)
                    .run(500, Long.MAX_VALUE)
                    .best()
                    .cost();
        }

        private @Nullable Function<SplittableRandom, UnaryOperator<int[]>> opposer() {
            if (opposition.equals("none")) {
                return null;
            }
            PositionMap positions = PositionMap.valueOf(opposition.toUpperCase(Locale.ROOT));
            return random -> PlainBbo.mapped(positions.of(problem.size(), PositionMap.ACROSS, random));
        }
    }

    private PlainGrid() {}

    /** Takes the grid file and the number of threads. */
    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        Prepared prepared = Products.SETUP
                .planner(GridFile.read(Path.of(arguments[0]), warning -> {}))
                .prepare(false);
        Plan plan = prepared.plan();
        List<Job> jobs = new ArrayList<>();
        for (int i = 0; i < plan.instances().size(); i++) {
            PermutationProblem problem =
                    (PermutationProblem) prepared.instances().get(i).problem();
            for (Cell cell : plan.cellsOf(plan.instances().get(i))) {
                for (int run = 1; run <= plan.runs(); run++) {
                    jobs.add(new Job(problem, cell.opposition(), Seeds.of(plan.seed(), cell.instance(), run)));
                }
            }
        }
        jobs.sort(Comparator.comparingInt(job -> -job.problem().size()));
        double sum = 0;
        try (ExecutorService threads = Executors.newFixedThreadPool(Integer.parseInt(arguments[1]))) {
            for (Future<Double> best :
                    jobs.stream().map(job -> threads.submit(job::run)).toList()) {
                sum += best.get();
            }
        }
        System.out.println(sum);
    }
}
