package obbo.internal.problems.bbob;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import obbo.api.problem.BestKnown;
import obbo.internal.problems.family.BenchmarkSeries;
import obbo.internal.problems.family.BuiltInFamily;
import obbo.internal.problems.family.NamePattern;
import obbo.internal.problems.family.Suite;
import obbo.internal.problems.instance.Digest;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;

/** BBOB's functions and suites, by name. */
public final class BbobFamily implements BuiltInFamily<BbobProblem, double[]> {
    public static final BbobFamily INSTANCE = new BbobFamily();

    private static final NamePattern NAMES = new NamePattern("bbob-fF-iI-dD");

    /** A rotation takes cubic time to make. */
    private static final int MOST_DIMENSIONS = 1_000;

    /** Up to here every seed is below the generator's modulus. */
    private static final int LAST_INSTANCE = 200_000;

    private BbobFamily() {}

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public List<BenchmarkSeries> benchmarks() {
        return List.of(new BbobSeries(NAMES, "BBOB's function F from 1 to 24, instance I, in D dimensions"));
    }

    @Override
    public List<Suite> suites() {
        return List.of(
                new Suite(
                        new NamePattern("bbob-dD"),
                        "instance 1 of all 24 functions",
                        (numbers, input) -> members(1, numbers[0], input)),
                new Suite(
                        new NamePattern("bbob-iI-dD"),
                        "instance I of all 24 functions",
                        (numbers, input) -> members(numbers[0], numbers[1], input)));
    }

    @Override
    public Optional<BestKnown> bestKnown(BbobProblem problem) {
        return Optional.of(new BestKnown(problem.optimalValue(), true, "BBOB"));
    }

    private static List<String> members(long instance, long dimensions, Input input) {
        check(instance, dimensions, input);
        return IntStream.rangeClosed(1, BbobFunctions.COUNT)
                .mapToObj(function -> NAMES.name(function, instance, dimensions))
                .toList();
    }

    private static void check(long instance, long dimensions, Input input) {
        if (instance < 1 || instance > LAST_INSTANCE) {
            throw input.error("BBOB's instances are i1 to i" + LAST_INSTANCE + ", so there is no i" + instance);
        }
        input.within(dimensions, 2, MOST_DIMENSIONS, "dimensions");
    }

    private record BbobSeries(NamePattern pattern, String summary) implements BenchmarkSeries {
        @Override
        public Parsed generate(long[] numbers, Input input, Supplier<List<Path>> files) {
            long function = numbers[0];
            if (function < 1 || function > BbobFunctions.COUNT) {
                throw input.error(
                        "BBOB's functions are f1 to f" + BbobFunctions.COUNT + ", so there is no f" + function);
            }
            check(numbers[1], numbers[2], input);
            BbobProblem problem = new BbobFunctions((int) function, (int) numbers[1], (int) numbers[2]).problem();
            String sha256 = new Digest("vector " + NAMES.name(numbers))
                    .add(problem.optimalValue())
                    .add(problem.optimum())
                    .finish();
            return new Parsed(INSTANCE, problem, sha256, 0, List.of());
        }
    }
}
