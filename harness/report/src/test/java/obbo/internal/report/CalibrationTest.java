package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.Role;
import obbo.internal.problems.instance.PlainFamily;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;
import obbo.internal.report.results.VariantProfile;
import obbo.internal.report.stats.TwoSamples;
import obbo.internal.report.verdict.Answer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whole verdicts on variants that all draw their results at random from the same real runs, so that every better or
 * worse is false. {@code -Dthorough -Dtrials=5000} gives the figures in docs/statistics.md.
 */
class CalibrationTest {
    private static final int TRIALS = Integer.getInteger("trials", 400);
    private static final int POOL = 200;

    /** The promised 6%, and two standard errors of a share of so many trials. */
    private static final double MOST_FALSE = 0.06 + 2 * Math.sqrt(0.06 * 0.94 / TRIALS);

    private static final List<String> FUNCTIONS = List.of(
            "rastrigin", "sphere", "rosenbrock", "ackley", "griewank", "alpine", "levy", "quadric", "step", "zakharov");
    private static final List<Integer> BBOB_FUNCTIONS = List.of(1, 2, 3, 6, 8, 10, 11, 12, 14, 15, 17, 20);
    private static final Map<String, double[]> POOLS = new ConcurrentHashMap<>();

    enum Problems {
        TOURS,
        COLORINGS,
        /** A small population that often stalls, so that its errors spread over many powers of ten. */
        VECTORS,
        BBOB;

        boolean onVectors() {
            return this == VECTORS || this == BBOB;
        }
    }

    /** A study's shape. With controls, each opposition has a twin and a matched control of its own. */
    record Shape(int instances, int variants, int controls, int runs, boolean paired) {}

    static Stream<Arguments> studies() {
        List<Shape> shapes = List.of(
                new Shape(1, 2, 0, 6, true),
                new Shape(1, 20, 0, 12, true),
                new Shape(3, 5, 0, 3, true),
                new Shape(8, 20, 0, 10, true),
                new Shape(30, 2, 0, 3, true),
                new Shape(30, 20, 0, 5, true),
                new Shape(6, 1, 10, 10, true),
                new Shape(8, 5, 0, 10, false));
        if (!Boolean.getBoolean("thorough")) {
            return Stream.of(Arguments.of(Problems.TOURS, shapes.getFirst()));
        }
        return Stream.of(Problems.TOURS, Problems.COLORINGS, Problems.VECTORS)
                .flatMap(problems -> shapes.stream().map(shape -> Arguments.of(problems, shape)));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void falseFindingsAreRareInEveryRole(Problems problems, Shape shape) {
        Design design = design(shape);
        SplittableRandom random = new SplittableRandom(2011);
        Map<Role, Integer> falseTrials = new EnumMap<>(Role.class);
        design.comparisons().forEach(comparison -> falseTrials.put(comparison.role(), 0));
        for (int trial = 0; trial < TRIALS; trial++) {
            study(design, problems, shape, 1, random).verdicts().stream()
                    .filter(verdict -> verdict.answer().differs())
                    .map(verdict -> verdict.comparison().role())
                    .distinct()
                    .forEach(role -> falseTrials.merge(role, 1, Integer::sum));
        }
        System.out.printf("%s %s: false in %s of %d trials%n", problems, shape, falseTrials, TRIALS);
        assertThat(falseTrials.values()).allMatch(count -> count <= MOST_FALSE * TRIALS);
    }

    @ParameterizedTest
    @CsvSource({"TOURS, 0.95", "COLORINGS, 0.95", "VECTORS, 0.05"})
    void aPlantedGainIsFound(Problems problems, double factor) {
        Shape shape = new Shape(8, 14, 0, 12, true);
        Design design = design(shape);
        SplittableRandom random = new SplittableRandom(2011);
        long found = IntStream.range(0, TRIALS / 5)
                .mapToObj(trial -> study(design, problems, shape, factor, random)
                        .verdicts()
                        .getLast())
                .filter(verdict -> verdict.answer() == Answer.BETTER)
                .count();
        System.out.printf("%s: a factor of %s is found in %d of %d trials%n", problems, factor, found, TRIALS / 5);
        assertThat((double) found).isGreaterThanOrEqualTo(0.75 * TRIALS / 5);
    }

    /**
     * Both bases of a role together. The runs are drawn with their curves and their own numbers of evaluations, which
     * makes the bases differ more than between two variants that jump in the same generations.
     */
    @ParameterizedTest
    @CsvSource({"uniform-30, bbo, cw", "queen7_7, bbo, greedy", "rastrigin-5, de, opposite"})
    void falseFindingsAreRareOnBothBasesTogether(String name, String algorithm, String opposition) {
        Grid grid = new Grid(1).instances(name).generations(60);
        Plan plan = grid.variant("v", "algorithm", algorithm, "opposition", opposition, "population", "15")
                .plan();
        List<Observation> pool = IntStream.range(0, POOL)
                .mapToObj(run -> grid.run(
                        plan.spec(plan.instances().getFirst(), plan.cells().getFirst(), run)))
                .map(run -> new Observation(run.best(), null, run.evaluations(), run.generations(), run.curve()))
                .toList();
        List<VariantProfile> variants = design(new Shape(4, 5, 0, 10, true)).variants();
        Design design = Studies.design(variants, "v0", List.of(Basis.FINAL, Basis.EQUAL_EVALUATIONS));
        SplittableRandom random = new SplittableRandom(2011);
        int falseTrials = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Study.Builder builder = new Study.Builder(design);
            for (int instance = 0; instance < 4; instance++) {
                List<List<Observation>> cells = Stream.generate(() -> IntStream.range(0, 10)
                                .mapToObj(seed -> {
                                    Observation run = pool.get(random.nextInt(POOL));
                                    return new Observation(
                                            run.value(), "" + seed, run.evaluations(), run.generations(), run.curve());
                                })
                                .toList())
                        .limit(variants.size())
                        .toList();
                builder.add(new InstanceResults("i" + instance, null, Scale.plain(PlainFamily.values(false)), cells));
            }
            falseTrials += builder.build().verdicts().stream()
                            .anyMatch(verdict -> verdict.answer().differs())
                    ? 1
                    : 0;
        }
        System.out.printf("%s, both bases: false in %d of %d trials%n", name, falseTrials, TRIALS);
        assertThat((double) falseTrials).isLessThanOrEqualTo(MOST_FALSE * TRIALS);
    }

    /** The interval of comparisons.csv, for a variant that is truly 10% lower. */
    @ParameterizedTest
    @ValueSource(ints = {6, 7, 8, 20})
    void theIntervalOfOneInstanceCoversTheTruth(int pairs) {
        SplittableRandom random = new SplittableRandom(pairs);
        int trials = 20 * TRIALS;
        for (Problems problems : Problems.values()) {

            int covered = 0;
            for (int trial = 0; trial < trials; trial++) {
                double[] pool = Arrays.stream(pool(problems, trial % 10))
                        .map(value -> Math.max(1e-8, value))
                        .toArray();
                TwoSamples.Interval interval = TwoSamples.paired(
                                draw(pool, pairs, random)
                                        .map(value -> 0.9 * value)
                                        .toArray(),
                                draw(pool, pairs, random).toArray())
                        .interval();
                covered += interval.low() <= -10 + 1e-9 && -10 - 1e-9 <= interval.high() ? 1 : 0;
            }
            System.out.printf("%s, %d pairs: %d of %d intervals cover%n", problems, pairs, covered, trials);
            assertThat((double) covered / trials).isGreaterThan(0.95 - 3 * Math.sqrt(0.05 * 0.95 / trials));
        }
    }

    static Design design(Shape shape) {
        List<VariantProfile> variants = new ArrayList<>();
        IntStream.range(0, shape.variants()).forEach(i -> variants.add(VariantProfile.named("v" + i)));
        for (int i = 0; i < shape.controls(); i++) {
            variants.add(VariantProfile.named("twin" + i));
            variants.add(new VariantProfile(
                    "o" + i, VariantProfile.Purpose.METHOD, "twin" + i, "c" + i, false, new TreeMap<>()));
            variants.add(new VariantProfile(
                    "c" + i, VariantProfile.Purpose.MATCHED_CONTROL, "twin" + i, null, false, new TreeMap<>()));
        }
        return Studies.design(variants, "v0", List.of(Basis.FINAL));
    }

    /** Returns one trial, in which the last variant's values are scaled by a factor. */
    private static Study study(Design design, Problems problems, Shape shape, double factor, SplittableRandom random) {
        Study.Builder builder = new Study.Builder(design);
        int variants = design.variants().size();
        for (int instance = 0; instance < shape.instances(); instance++) {
            List<List<Observation>> cells = new ArrayList<>();
            for (int variant = 0; variant < variants; variant++) {
                double scale = variant == variants - 1 ? factor : 1;
                // Unpaired variants also differ in their numbers of runs.
                int runs = shape.runs() + (shape.paired() ? 0 : 5 * variant);
                double[] values = draw(pool(problems, instance), runs, random)
                        .map(value -> scale * value)
                        .toArray();
                cells.add(shape.paired() ? Studies.seeded(values) : Studies.unseeded(values));
            }
            Scale scale = Scale.plain(PlainFamily.values(false));
            builder.add(new InstanceResults(
                    "i" + instance,
                    null,
                    problems == Problems.VECTORS ? scale.orErrors(0, 1e-8, cells) : scale,
                    cells));
        }
        return builder.build();
    }

    private static DoubleStream draw(double[] pool, int count, SplittableRandom random) {
        return random.ints(count, 0, pool.length).mapToDouble(i -> pool[i]);
    }

    /** Colour counts are nearly all ties. On the test functions, some runs reach the precision and some get stuck. */
    static double[] pool(Problems problems, int instance) {
        String name = switch (problems) {
            case TOURS -> "uniform-" + (20 + 2 * instance);
            case COLORINGS -> "queen" + (6 + instance % 5) + "_" + (6 + instance % 5);
            case VECTORS -> FUNCTIONS.get(instance % 10) + "-" + (4 + 2 * (instance / 10));
            case BBOB -> "bbob-f" + BBOB_FUNCTIONS.get(instance) + "-i1-d10";
        };
        return POOLS.computeIfAbsent(name + " " + instance, key -> {
            Grid grid =
                    new Grid(1).instances(name).generations(problems == Problems.COLORINGS ? 2 + instance / 5 : 100);
            String population = problems == Problems.BBOB ? "50" : "15";
            Plan plan = grid.variant("v", "algorithm", problems.onVectors() ? "de" : "bbo", "population", population)
                    .plan();
            double optimum = problems == Problems.BBOB
                    ? plan.instances().getFirst().bestKnown().value()
                    : 0;
            return IntStream.range(0, POOL)
                    .mapToDouble(run -> grid.run(plan.spec(
                                            plan.instances().getFirst(),
                                            plan.cells().getFirst(),
                                            run))
                                    .best()
                            - optimum)
                    .toArray();
        });
    }
}
