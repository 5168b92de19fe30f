package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random study, and the files in which people might publish it. */
final class RandomStudy {
    private static final List<List<String>> ALGORITHMS = List.of(
            List.of("GA", "DE", "PSO", "L-SHADE", "CMA-ES"), List.of("greedy", "anneal", "tabu", "ants", "restart"));
    private static final List<List<String>> INSTANCES = List.of(
            List.of("F1", "F2", "F3", "F4", "F5", "F6", "F7", "F8"),
            List.of("berlin52", "st70", "eil76", "rat99", "lin105", "pr124", "ch130", "d198"),
            List.of("Sphere", "Ackley", "Griewank", "Step", "Levy", "Alpine", "Salomon", "Zakharov"));

    enum Shape {
        LONG,
        LONG_BY_ALGORITHM,
        LONG_BY_INSTANCE,
        CURVES,
        ALGORITHM_COLUMNS,
        INSTANCE_COLUMNS,
        RUN_COLUMNS,
        FUNCTIONS_BY_ALGORITHM,
        ALGORITHMS_BY_INSTANCE,
        STATISTIC_ROWS,
        STATISTIC_COLUMNS,
        TWO_HEADING_ROWS,
        CHECKPOINT_ROWS,
        CEC,
        MEALPY,
        EVOLOPY,
        SAES
    }

    private static final Set<Shape> OF_MEANS =
            EnumSet.of(Shape.STATISTIC_ROWS, Shape.STATISTIC_COLUMNS, Shape.TWO_HEADING_ROWS, Shape.CHECKPOINT_ROWS);

    /** The text of each file, by its name. */
    final Map<String, String> files = new LinkedHashMap<>();

    private final SplittableRandom random;
    private final List<String> algorithms;
    private final List<String> instances;
    private final int runs;
    private final double[][][] values;
    private final String instance;
    private final String algorithm;
    private final String run;
    private final String value;
    private final String summary;
    private final boolean timed;
    private final int style;

    RandomStudy(Shape shape, SplittableRandom random) {
        this.random = random;
        algorithms = pick(ALGORITHMS).subList(0, random.nextInt(2, 6));
        instances = (shape == Shape.CEC ? INSTANCES.getFirst() : pick(INSTANCES)).subList(0, random.nextInt(4, 9));
        runs = OF_MEANS.contains(shape)
                ? 1
                : random.nextInt(shape == Shape.RUN_COLUMNS || shape == Shape.CEC ? 2 : 1, 6);
        values = new double[instances.size()][algorithms.size()][runs];
        for (double[][] ofInstance : values) {
            double scale = Math.pow(10, random.nextInt(0, 4));
            Stream.of(ofInstance)
                    .forEach(cell -> Arrays.setAll(cell, i -> Math.rint(1e4 * scale * random.nextDouble(1, 9)) / 1e4));
        }
        instance = pick(List.of("Function", "instance", "Problema"));
        algorithm = pick(List.of("Algorithm", "method", "Verfahren"));
        run = pick(List.of("run", "seed", "Lauf"));
        value = pick(List.of("fitness", "Value", "Ergebnis"));
        summary = pick(List.of("", "", "Average", "Best", "Moyenne"));
        timed = random.nextBoolean();
        style = random.nextInt(5);
        write(shape);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Returns the values of each algorithm on each instance. */
    Map<List<String>, List<Double>> truth() {
        Map<List<String>, List<Double>> truth = new HashMap<>();
        for (int i = 0; i < instances.size(); i++) {
            for (int a = 0; a < algorithms.size(); a++) {
                truth.put(
                        List.of(instances.get(i), algorithms.get(a)),
                        Arrays.stream(values[i][a]).boxed().toList());
            }
        }
        return truth;
    }

    private void write(Shape shape) {
        switch (shape) {
            case LONG, CURVES, SAES, EVOLOPY -> add("results", longRows(shape, -1, -1));
            case LONG_BY_ALGORITHM -> eachAlgorithm(a -> longRows(shape, -1, a), "");
            case LONG_BY_INSTANCE ->
                IntStream.range(0, instances.size()).forEach(i -> add(instances.get(i), longRows(shape, i, -1)));
            case ALGORITHM_COLUMNS -> add("results", wide(List.of("")));
            case STATISTIC_COLUMNS -> add("results", wide(List.of(" best", " mean", " std")));
            case TWO_HEADING_ROWS -> add("results", twoHeadingRows());
            case STATISTIC_ROWS -> add("results", statisticRows());
            case INSTANCE_COLUMNS ->
                add(
                        "results",
                        table(
                                row(algorithm, instances),
                                algorithms.size() * runs,
                                k -> row(
                                        algorithms.get(k / runs),
                                        each(instances, i -> values[i][k / runs][k % runs]))));
            case RUN_COLUMNS ->
                add(
                        "results",
                        table(
                                row(instance, algorithm, series(runs, r -> "Run " + (r + 1)), "Mean"),
                                instances.size() * algorithms.size(),
                                k -> {
                                    double[] cell = values[k / algorithms.size()][k % algorithms.size()];
                                    return row(
                                            instances.get(k / algorithms.size()),
                                            algorithms.get(k % algorithms.size()),
                                            series(runs, r -> cell[r]),
                                            mean(cell));
                                }));
            case FUNCTIONS_BY_ALGORITHM ->
                eachAlgorithm(
                        a -> table(row(run, instances), runs, r -> row(r + 1, each(instances, i -> values[i][a][r]))),
                        "");
            case MEALPY ->
                eachAlgorithm(
                        a -> table(row(instances), runs, r -> row(each(instances, i -> values[i][a][r]))), "_best_fit");
            case ALGORITHMS_BY_INSTANCE ->
                IntStream.range(0, instances.size())
                        .forEach(i -> add(
                                instances.get(i),
                                table(row(algorithms), runs, r -> row(each(algorithms, a -> values[i][a][r])))));
            case CHECKPOINT_ROWS -> {
                String heading = pick(List.of("epoch", "evaluations", "etapa"));
                eachAlgorithm(
                        a -> table(
                                row(heading, instances),
                                5,
                                k -> row(1 + 25 * k, each(instances, i -> (5 - k) * values[i][a][0]))),
                        "");
            }
            case CEC ->
                IntStream.range(0, instances.size() * algorithms.size()).forEach(k -> {
                    double[] cell = values[k / algorithms.size()][k % algorithms.size()];
                    List<List<String>> rows = table(row(), 16, step -> row(series(runs, r -> (16 - step) * cell[r])));
                    rows.add(timed ? row(series(runs, r -> 200000)) : row());
                    files.put(
                            algorithms.get(k % algorithms.size()) + "_" + (1 + k / algorithms.size()) + "_10.txt",
                            joined(rows, " ").strip());
                });
        }
    }

    private void eachAlgorithm(IntFunction<List<List<String>>> rows, String suffix) {
        IntStream.range(0, algorithms.size()).forEach(a -> add(algorithms.get(a) + suffix, rows.apply(a)));
    }

    /** Takes the one instance or algorithm of the file, or -1. */
    private List<List<String>> longRows(Shape shape, int onlyInstance, int onlyAlgorithm) {
        BiFunction<Object, Object, List<String>> names =
                (i, a) -> row(onlyInstance < 0 ? i : List.of(), onlyAlgorithm < 0 ? a : List.of());
        String extra = style % 2 == 0 ? "time" : "Zeit";
        List<List<String>> rows = new ArrayList<>(List.of(
                switch (shape) {
                    case SAES -> row("Instance", "Algorithm", "MetricName", "ExecutionId", "MetricValue");
                    case EVOLOPY -> row("Optimizer", "objfname", "ExecutionTime", "Iter1", "Iter2", "Iter3");
                    case CURVES -> row(instance, algorithm, run, pick(List.of("evals", "generation", "etapa")), value);
                    default ->
                        row(names.apply(instance, algorithm), run, value, timed ? List.of(extra, "host") : List.of());
                }));
        for (int i = 0; i < instances.size(); i++) {
            for (int a = 0; a < algorithms.size() && (onlyInstance < 0 || i == onlyInstance); a++) {
                for (int r = 0; r < runs && (onlyAlgorithm < 0 || a == onlyAlgorithm); r++) {
                    List<String> both = names.apply(instances.get(i), algorithms.get(a));
                    double end = values[i][a][r];
                    List<String> first = row(both, r + 1);
                    rows.addAll(
                            switch (shape) {
                                case SAES -> List.of(row(both, "IGD", r, end));
                                case EVOLOPY ->
                                    List.of(row(
                                            both.reversed(), random.nextDouble(), timed ? 0 : 4 * end, 2 * end, end));
                                case CURVES -> series(4, k -> row(first, 10 + 30 * k, (4 - k) * end));
                                default ->
                                    List.of(row(first, end, timed ? List.of(random.nextDouble(), "node") : List.of()));
                            });
                }
            }
        }
        for (int a = 0; shape == Shape.LONG && !summary.isEmpty() && a < algorithms.size(); a++) {
            rows.add(row(summary, algorithms.get(a), "", overall(a)));
        }
        return rows;
    }

    /** Each algorithm has a column for each ending. */
    private List<List<String>> wide(List<String> endings) {
        List<List<String>> rows = table(
                row(
                        instance,
                        each(algorithms, a -> each(endings, e -> algorithms.get(a) + endings.get(e))),
                        timed ? "Time (s)" : List.of()),
                instances.size() * runs,
                k -> row(
                        instances.get(k / runs),
                        each(algorithms, a -> statistics(values[k / runs][a][k % runs], endings.size())),
                        timed ? random.nextDouble() : List.of()));
        if (!summary.isEmpty()) {
            rows.add(row(summary, each(algorithms, a -> statistics(overall(a), endings.size()))));
        }
        return rows;
    }

    private static List<Double> statistics(double mean, int count) {
        return count == 1 ? List.of(mean) : List.of(mean / 2, mean, mean / 8);
    }

    private List<List<String>> twoHeadingRows() {
        List<List<String>> rows = wide(List.of("", "", ""));
        rows.set(0, row("", each(algorithms, a -> List.of("Best", "Ave", "Std")), timed ? "Time" : List.of()));
        rows.addFirst(row(instance, each(algorithms, a -> List.of(algorithms.get(a), "", "")), timed ? "" : List.of()));
        return rows;
    }

    private List<List<String>> statisticRows() {
        String heading = pick(List.of("Metric", "", "Stat"));
        return table(
                row(instance, heading, algorithms),
                3 * instances.size(),
                k -> row(
                        timed && k % 3 > 0 ? "" : instances.get(k / 3),
                        List.of("Best", "Mean", "Std").get(k % 3),
                        each(algorithms, a -> statistics(values[k / 3][a][0], 3).get(k % 3))));
    }

    private double overall(int algorithm) {
        return mean(Stream.of(values)
                .mapToDouble(ofInstance -> mean(ofInstance[algorithm]))
                .toArray());
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private void add(String stem, List<List<String>> rows) {
        boolean ownFormat = stem.endsWith("_best_fit");
        files.put(
                stem + ".csv",
                switch (ownFormat ? 0 : style) {
                    case 1 -> joined(rows, "\t");
                    case 2 -> joined(rows, ";").replace('.', ',');
                    case 3 ->
                        "\\begin{tabular}{l|r}\n\\hline\n" + joined(rows, " & ").replace("\n", " \\\\\n")
                                + "\\hline\n\\end{tabular}\n";
                    default -> joined(rows, ",");
                });
    }

    private static String joined(List<List<String>> rows, String separator) {
        return rows.stream().map(row -> String.join(separator, row) + "\n").collect(Collectors.joining());
    }

    private static List<List<String>> table(List<String> header, int count, IntFunction<List<String>> row) {
        return new ArrayList<>(
                Stream.concat(Stream.of(header), series(count, row).stream()).toList());
    }

    private static <T> List<T> series(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    private static <T> List<T> each(List<String> names, IntFunction<T> item) {
        return series(names.size(), item);
    }

    /** Flattens lists into cells. */
    private static List<String> row(Object... cells) {
        return Stream.of(cells)
                .flatMap(cell ->
                        cell instanceof List<?> list ? row(list.toArray()).stream() : Stream.of(cell.toString()))
                .toList();
    }
}
