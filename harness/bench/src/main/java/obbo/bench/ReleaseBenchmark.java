package obbo.bench;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import obbo.internal.report.stats.Sample;

/**
 * obbo's own rows of {@code peers} and {@code tables}, as multiples of the time that another checkout takes, such as a release.
 * A shared machine's speed changes by far more than two builds differ, so they take turns as often as they can: for
 * {@code peers}, run by run in one JVM, each with a class loader of its own.
 */
public final class ReleaseBenchmark {
    private static final String VARIABLE = "OBBO_OTHER_CHECKOUT";
    private static final double SECONDS = 2.5;
    private static final int LEAST_ROUNDS = 7;
    private static final int MOST_ROUNDS = 30;

    /** A row gets more rounds until its standard error is below this, whatever its ratio. */
    private static final double WANTED_ERROR = 0.02;

    private ReleaseBenchmark() {}

    static void run() {
        String other = System.getenv(VARIABLE);
        if (other == null) {
            System.out.println("Skipped: " + VARIABLE + " names no checkout to compare with.");
            return;
        }
        Print.header("Row", "Time, as a multiple of the other's", "Standard error", "Rounds");
        for (String name : PeersBenchmark.INSTANCES) {
            for (String method : PeersBenchmark.OURS.subList(0, 3)) {
                print(
                        name + ", " + method,
                        round -> Double.parseDouble(Command.java(
                                        "-XX:+AlwaysPreTouch -Xms512m",
                                        ReleaseBenchmark.class,
                                        other,
                                        name,
                                        PeersBenchmark.OURS.indexOf(method))
                                .output()));
            }
        }
        for (Path grid : List.of(Products.TABLE_VIII, Products.TABLE_VI)) {
            print("`" + grid.getFileName() + "`", round -> ratioOfProcesses(Path.of(other), grid, round));
        }
    }

    /** Prints the geometric mean of some rounds' ratios. */
    private static void print(String row, IntToDoubleFunction ratio) {
        List<Double> logs = new ArrayList<>();
        while (logs.size() < LEAST_ROUNDS || (logs.size() < MOST_ROUNDS && standardError(logs) > WANTED_ERROR)) {
            logs.add(Math.log(ratio.applyAsDouble(logs.size())));
        }
        Print.row(
                row,
                Print.fixed(Math.exp(sample(logs).mean()), 3),
                Print.fixed(standardError(logs), 3),
                Integer.toString(logs.size()));
    }

    private static Sample sample(List<Double> values) {
        return new Sample(values.stream().mapToDouble(value -> value).toArray());
    }

    private static double standardError(List<Double> values) {
        return sample(values).sd() / Math.sqrt(values.size());
    }

    private static double ratioOfProcesses(Path other, Path grid, int round) {
        double[] seconds = new double[2];
        Set<List<String>> tables = new HashSet<>();
        for (int side : new int[] {round % 2, 1 - round % 2}) {
            Path out = Command.scratch();
            seconds[side] = Command.obboOf(side == 0 ? other : Path.of("."), "run", grid, "--out", out)
                    .seconds();
            tables.add(Command.lines(out.resolve("runs.csv")));
        }
        if (tables.size() > 1) {
            throw new IllegalStateException("the two checkouts wrote different runs for " + grid);
        }
        return seconds[1] / seconds[0];
    }

    /** Takes the other checkout, an instance and the number of one of our methods, and prints the ratio of the times. */
    public static void main(String[] arguments) throws ReflectiveOperationException, IOException {
        int method = Integer.parseInt(arguments[2]);
        List<LongToDoubleFunction> sides =
                List.of(work(Path.of(arguments[0]), arguments[1], method), work(Path.of("."), arguments[1], method));
        ratioInTurns(sides); // The warm-up.
        System.out.println(ratioInTurns(sides));
    }

    private static double ratioInTurns(List<LongToDoubleFunction> sides) {
        double[] seconds = new double[2];
        double[] lengths = new double[2];
        for (int seed = 0; seed < 2 || seconds[0] + seconds[1] < SECONDS; seed++) {
            for (int side : new int[] {seed % 2, 1 - seed % 2}) {
                long start = System.nanoTime();
                lengths[side] = sides.get(side).applyAsDouble(seed);
                seconds[side] += Timing.secondsSince(start);
            }
            if (lengths[0] != lengths[1]) {
                throw new IllegalStateException("the two checkouts find different tours with the seed " + seed);
            }
        }
        return seconds[1] / seconds[0];
    }

    /** Returns a row of {@link PeersBenchmark} as a checkout has built it. Its types are not ours, hence the reflection. */
    private static LongToDoubleFunction work(Path checkout, String name, int method)
            throws ReflectiveOperationException, IOException {
        Path built = checkout.resolve("harness/bench/target/quick");
        List<URL> classPath =
                new ArrayList<>(List.of(built.resolve("classes").toUri().toURL()));
        for (String jar : Files.readString(built.resolve("classpath")).split(File.pathSeparator, -1)) {
            classPath.add(Path.of(jar).toUri().toURL());
        }
        ClassLoader loader = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        Object instance = open(loader.loadClass(Products.class.getName()).getDeclaredMethod("instance", String.class))
                .invoke(null, name);
        Class<?> peers = loader.loadClass(PeersBenchmark.class.getName());
        return (LongToDoubleFunction) open(peers.getDeclaredMethod("bbo", instance.getClass(), String.class))
                .invoke(null, method == 2 ? withoutDelta(instance, loader) : instance, method == 1 ? "cw" : "none");
    }

    private static Object withoutDelta(Object instance, ClassLoader loader) throws ReflectiveOperationException {
        Constructor<?> wrapper = open(loader.loadClass(PeersBenchmark.class.getName() + "$WithoutDelta")
                .getDeclaredConstructors()[0]);
        List<Object> parts = new ArrayList<>();
        for (RecordComponent part : instance.getClass().getRecordComponents()) {
            Object value = part.getAccessor().invoke(instance);
            parts.add(part.getName().equals("problem") ? wrapper.newInstance(value) : value);
        }
        return instance.getClass().getConstructors()[0].newInstance(parts.toArray());
    }

    private static <T extends AccessibleObject> T open(T member) {
        member.setAccessible(true);
        return member;
    }
}
