package obbo.internal.search.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.run.Budget;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.run.RunContext;
import obbo.internal.search.run.Termination;
import obbo.internal.search.run.Watcher;

/** Instances and runs for the tests of the algorithms. */
public final class Trials {
    public static final MethodRegistry METHODS = MethodRegistry.builtIn();
    private static final Catalog CATALOG = new Catalog(List.of(), List.of());

    private Trials() {}

    public static Instance named(String name) {
        return CATALOG.load(CATALOG.find(name).orElseThrow());
    }

    /** Reads an instance from the text of a file. */
    public static Instance written(String extension, CharSequence text) {
        try {
            Path file = Files.writeString(Files.createTempFile("trial", extension), text);
            Instance instance = CATALOG.load(Catalog.file(file));
            Files.delete(file);
            return instance;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns random cities whose coordinates are whole numbers below a bound. */
    public static Instance cities(String metric, int size, int bound) {
        SplittableRandom random = new SplittableRandom(size);
        StringBuilder text = new StringBuilder(
                "TYPE: TSP\nDIMENSION: " + size + "\nEDGE_WEIGHT_TYPE: " + metric + "\nNODE_COORD_SECTION\n");
        for (int city = 1; city <= size; city++) {
            text.append(city);
            random.ints(metric.endsWith("3D") ? 3 : 2, 0, bound)
                    .forEach(value -> text.append(' ').append(value));
            text.append('\n');
        }
        return written(".tsp", text);
    }

    /** Returns a random quadratic assignment, whose matrices have diagonals. */
    public static Instance assignment(int size, boolean symmetric) {
        SplittableRandom random = new SplittableRandom(size);
        StringBuilder text = new StringBuilder(size + "\n");
        for (int matrix = 0; matrix < 2; matrix++) {
            int[] cells = random.ints((long) size * size, 0, 100).toArray();
            for (int cell = 0; cell < cells.length; cell++) {
                text.append(symmetric ? cells[cell] * cells[cell % size * size + cell / size] : cells[cell])
                        .append(' ');
            }
        }
        return written(".dat", text);
    }

    public static Instance asymmetric(int size) {
        StringBuilder text = new StringBuilder("TYPE: ATSP\nDIMENSION: " + size
                + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n");
        new SplittableRandom(size)
                .ints((long) size * size, 1, 1000)
                .forEach(value -> text.append(value).append('\n'));
        return written(".atsp", text);
    }

    /** Reads settings such as "algorithm=ea population=10". */
    public static Map<String, String> settings(String pairs) {
        Map<String, String> settings = new TreeMap<>();
        for (String pair : pairs.split(" ")) {
            settings.put(pair.split("=")[0], pair.split("=")[1]);
        }
        return settings;
    }

    public static Configuration<?> configuration(Instance instance, String settings) {
        return ConfigurationResolver.resolve(METHODS, instance, settings(settings));
    }

    public static Budget evaluations(long count) {
        return new Budget(null, count, null, null);
    }

    public static Outcome run(Instance instance, String settings, long evaluations, long seed) {
        return Runner.run(configuration(instance, settings), evaluations(evaluations), seed);
    }

    /** Returns a run that has not begun, for a test of a part of an algorithm. */
    @SuppressWarnings("unchecked") // The caller knows the instance's type of solution.
    public static <S> RunContext<S> context(Instance instance, String settings, long evaluations) {
        Termination limits = new Termination(evaluations(evaluations), false, null, 0);
        return new RunContext<>(instance, configuration(instance, settings), limits, 1, null, Watcher.NONE);
    }
}
