package obbo.internal.search.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.api.search.Method;
import obbo.api.search.Opposer;
import obbo.api.search.Opposition;
import obbo.api.search.Population;
import obbo.api.search.PopulationAlgorithm;
import obbo.api.search.RankedOpposer;
import obbo.api.search.Run;
import obbo.api.search.SearchState;
import obbo.api.search.Settings;
import obbo.api.search.StatefulAlgorithm;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.run.Budget;

/** Plug-ins on a line from -100 to 100 whose cost is the coordinate, which tell what the harness does with them. */
final class Probes {
    static final Instance LINE = Instance.bare("line", new Line());

    private Probes() {}

    static class Line implements VectorProblem {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public double lower(int coordinate) {
            return -100;
        }

        @Override
        public double upper(int coordinate) {
            return 100;
        }

        @Override
        public double cost(double[] x) {
            return x[0];
        }
    }

    abstract static class Named {
        public String name() {
            return "probe";
        }

        public Class<double[]> solutionType() {
            return double[].class;
        }
    }

    /** Keeps given points in their places. A generation spends ten evaluations and changes nothing. */
    static final class Standing extends Named implements StatefulAlgorithm<double[]>, SearchState<double[]> {
        final double[] points;
        final List<Double> progress = new ArrayList<>();
        private Run<double[]> run;

        Standing(double... points) {
            this.points = points;
        }

        @Override
        public SearchState<double[]> start(Run<double[]> started, int population) {
            run = started;
            Arrays.stream(points).forEach(point -> run.evaluate(new double[] {point}));
            return this;
        }

        @Override
        public void nextGeneration() {
            progress.add(run.progress());
            for (int i = 0; i < 10; i++) {
                run.evaluate(new double[] {100});
            }
        }

        @Override
        public int size() {
            return points.length;
        }

        @Override
        public double[] solution(int place) {
            return new double[] {points[place]};
        }

        @Override
        public double cost(int place) {
            return points[place];
        }

        @Override
        public void replace(int place, double[] opposite, double cost) {
            assertThat(opposite).containsExactly(cost);
            points[place] = cost;
        }
    }

    /** Offers one child that never survives, and notes the costs that it finds at the start of the last generation. */
    static final class Watching extends Named implements PopulationAlgorithm<double[]> {
        double[] seen = {};

        @Override
        public Runnable breeder(Run<double[]> run, Population<double[]> population) {
            return () -> {
                seen = costs(population);
                population.offer(0, new double[] {100});
            };
        }
    }

    /** Opposes x to -x, and notes what it is told. */
    static final class Mirror extends Named implements Opposition<double[]>, RankedOpposer<double[]> {
        final List<Integer> ranks = new ArrayList<>();
        final List<Double> progress = new ArrayList<>();
        double[] seen = {};

        @Override
        public Opposer<double[]> opposer(Problem<double[]> problem, Settings settings, SplittableRandom random) {
            return this;
        }

        @Override
        public void prepare(Population<double[]> population, double share) {
            seen = costs(population);
            progress.add(share);
        }

        @Override
        public void oppose(double[] x, int rank, double[] opposite) {
            assertThat(x).containsExactly(seen[rank]);
            ranks.add(rank);
            opposite[0] = -x[0];
        }
    }

    private static double[] costs(Population<double[]> population) {
        return IntStream.range(0, population.size())
                .mapToDouble(population::cost)
                .toArray();
    }

    static Configuration<?> configuration(Instance instance, String settings, Method<?>... methods) {
        return ConfigurationResolver.resolve(new MethodRegistry(List.of(methods)), instance, Trials.settings(settings));
    }

    static Budget generations(long count) {
        return new Budget(count, null, null, null);
    }
}
