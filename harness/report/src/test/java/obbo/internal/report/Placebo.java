package obbo.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import obbo.api.problem.Move;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.api.random.Draws;
import obbo.api.search.Opposer;
import obbo.api.search.Opposition;
import obbo.api.search.Population;
import obbo.api.search.Settings;
import obbo.internal.problems.instance.Vectors;

/** An opposition with no mirror in it. Whatever it gains, no verdict may put that down to opposition. */
record Placebo<S>(String name, Class<S> solutionType, Step<S> step) implements Opposition<S> {
    interface Step<S> {
        void make(Jump<S> jump, S individual, S offered);
    }

    /** What a step may look at. The mean and the deviation are those of vectors. */
    static final class Jump<S> {
        SplittableRandom random;
        Population<S> population;
        double[] mean;
        double[] deviation;

        S any() {
            return population.get(Draws.below(random, population.size()));
        }
    }

    static final List<Placebo<double[]>> ON_VECTORS = List.of(
            onVectors("normal", (jump, x, o) -> {
                drawDeviation(jump, o);
                Vectors.addMultiple(o, 1, jump.mean);
            }),
            onVectors(
                    "uncorrelated",
                    (jump, x, o) ->
                            Arrays.setAll(o, i -> jump.mean[i] + jump.deviation[i] * Draws.normal(jump.random))),
            onVectors("difference", (jump, x, o) -> addDifference(jump, x, 0.5, o)),
            onVectors("one-coordinate", (jump, x, o) -> {
                addDifference(jump, x, 0.7, o);
                int changed = Draws.below(jump.random, o.length);
                Arrays.setAll(o, i -> i == changed ? o[i] : x[i]);
            }),
            onVectors(
                    "heavy-tailed",
                    (jump, x, o) ->
                            addDifference(jump, x, 0.1 * StrictMath.tan(Math.PI * (Draws.unit(jump.random) - 0.5)), o)),
            onVectors("from-best", (jump, x, o) -> addDifference(jump, jump.population.get(0), 0.7, o)),
            onVectors("turn-about-mean", (jump, x, o) -> turn(jump, x, jump.mean, o)),
            onVectors("turn-about-best", (jump, x, o) -> turn(jump, x, jump.population.get(0), o)),
            // Its coordinates are those of other individuals, which no stand-in's are.
            onVectors("crossover", (jump, x, o) -> {
                double[] mate = jump.any();
                Arrays.setAll(o, i -> Draws.chance(jump.random, 0.5) ? x[i] : mate[i]);
            }),
            // Its pull is so weak that the control can mistake it for none.
            onVectors("weak-pull", (jump, x, o) -> {
                addDifference(jump, x, 0.5, o);
                Arrays.setAll(o, i -> o[i] + 0.1 * (jump.population.get(0)[i] - x[i]));
            }));

    static final List<Placebo<int[]>> ON_ORDERS = Stream.of(Move.values())
            .map(move ->
                    new Placebo<int[]>("any-" + move.name().toLowerCase(Locale.ROOT), int[].class, (jump, x, o) -> {
                        System.arraycopy(x, 0, o, 0, o.length);
                        int one = Draws.below(jump.random, o.length);
                        int other = Draws.other(jump.random, o.length, one);
                        boolean directed = move == Move.INSERTION;
                        move.apply(o, directed ? one : Math.min(one, other), directed ? other : Math.max(one, other));
                    }))
            .toList();

    private static Placebo<double[]> onVectors(String name, Step<double[]> step) {
        return new Placebo<>(name, double[].class, step);
    }

    private static void addDifference(Jump<double[]> jump, double[] start, double factor, double[] offered) {
        int one = Draws.below(jump.random, jump.population.size());
        double[] plus = jump.population.get(one);
        double[] minus = jump.population.get(Draws.other(jump.random, jump.population.size(), one));
        Arrays.setAll(offered, i -> start[i] + factor * (plus[i] - minus[i]));
    }

    /** Draws a normal vector with the population's covariance. */
    private static void drawDeviation(Jump<double[]> jump, double[] drawn) {
        int size = jump.population.size();
        Arrays.fill(drawn, 0);
        for (int rank = 0; rank < size; rank++) {
            double weight = Draws.normal(jump.random) / Math.sqrt(size);
            double[] other = jump.population.get(rank);
            for (int i = 0; i < drawn.length; i++) {
                drawn[i] += weight * (other[i] - jump.mean[i]);
            }
        }
    }

    /** Goes from a point in a random direction, as far as the individual is from it. */
    private static void turn(Jump<double[]> jump, double[] individual, double[] point, double[] offered) {
        Arrays.setAll(offered, i -> individual[i] - point[i]);
        double distance = Math.sqrt(Vectors.dot(offered, offered));
        drawDeviation(jump, offered);
        double length = Math.sqrt(Vectors.dot(offered, offered));
        Arrays.setAll(offered, i -> point[i] + (length == 0 ? 0 : distance * offered[i] / length));
    }

    @Override
    public Opposer<S> opposer(Problem<S> problem, Settings settings, SplittableRandom random) {
        Jump<S> jump = new Jump<>();
        jump.random = random;
        return new Opposer<>() {
            @Override
            public void prepare(Population<S> population) {
                jump.population = population;
                if (problem instanceof VectorProblem) {
                    measure(jump, problem.size());
                }
            }

            @Override
            public void oppose(S individual, S offered) {
                step.make(jump, individual, offered);
                if (problem instanceof VectorProblem box && offered instanceof double[] point) {
                    for (int i = 0; i < point.length; i++) {
                        double inside = Math.clamp(point[i], box.lower(i), box.upper(i));
                        point[i] = inside == point[i] ? inside : Draws.between(random, jump.mean[i], inside);
                    }
                }
            }
        };
    }

    private static void measure(Jump<?> jump, int dimensions) {
        int size = jump.population.size();
        jump.mean = new double[dimensions];
        jump.deviation = new double[dimensions];
        for (int rank = 0; rank < size; rank++) {
            Vectors.addMultiple(jump.mean, 1.0 / size, (double[]) jump.population.get(rank));
        }
        for (int rank = 0; rank < size; rank++) {
            double[] x = (double[]) jump.population.get(rank);
            Arrays.setAll(jump.deviation, i -> jump.deviation[i] + (x[i] - jump.mean[i]) * (x[i] - jump.mean[i]));
        }
        Arrays.setAll(jump.deviation, i -> Math.sqrt(jump.deviation[i] / size));
    }

    @Override
    public String toString() {
        return name;
    }
}
