package obbo.bench;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import obbo.api.problem.BestKnown;
import obbo.internal.problems.catalog.CatalogEntry;
import obbo.internal.problems.flowshop.FlowShop;

/** What {@code obbo solve} reaches with five seeds. Each run is a process of its own, and has a core to itself. */
final class SolveBenchmark {
    private static final String PAPER_TOURS =
            "berlin52 st70 kroC100 lin105 bier127 ch130 kroA150 kroA200 lin318 att532 rat575 p654 vm1084";
    private static final String MIDDLING_TOURS = "rl1889 pcb3038 fnl4461";
    private static final String PAPER_LARGE_TOURS = "rl11849 usa13509 d18512";
    private static final String OTHER_TOURS = "a280 fl417 pcb442 gr666 rat783 dsj1000 pr1002 si1032 ftv170";
    private static final String OTHER_LARGE_TOURS = "brd14051";
    private static final String PAPER_GRAPHS = "anna david DSJC125.1 DSJR500.1 huck le450_5a miles750 myciel3 myciel4"
            + " myciel5 myciel6 queen5_5 queen6_6 queen7_7 queen10_10 queen11_11";

    /** Every other graph of the catalog's DIMACS files with at most 500 vertices. */
    private static final String OTHER_GRAPHS = "1-FullIns_3 2-Insertions_3 DSJC125.5 DSJC125.9 DSJC250.5 DSJC500.5"
            + " DSJC500.9 flat300_28_0 fpsol2.i.1 games120 jean le450_15c le450_25c miles250 mug88_1 mulsol.i.1"
            + " myciel7 queen8_8 queen9_9 r125.1 r250.1c r250.5 school1 school1_nsh zeroin.i.1";

    private SolveBenchmark() {}

    static void tours() {
        solveTours(PAPER_TOURS + " " + OTHER_TOURS, 10);
        solveTours(MIDDLING_TOURS, 60);
    }

    static void largeTours() {
        solveTours(PAPER_LARGE_TOURS + " " + OTHER_LARGE_TOURS, 60);
    }

    private static void solveTours(String names, int seconds) {
        Print.header(seconds + " seconds", "Optimal runs", "Mean gap, %", "Worst gap, %");
        solve(
                names,
                seconds,
                (name, costs) -> Print.row(
                        name,
                        Print.fixed(
                                (double) Arrays.stream(costs)
                                        .filter(cost -> cost == known(name).value())
                                        .count(),
                                0),
                        Print.fixed(gap(name, Arrays.stream(costs).average().orElseThrow()), 3),
                        Print.fixed(gap(name, Arrays.stream(costs).max().orElseThrow()), 3)));
    }

    static void assignments() {
        gaps("qap", entry -> 10);
    }

    static void flowShops() {
        gaps(
                "flowshop",
                entry -> 0.005
                        * entry.size()
                        * ((FlowShop) Products.instance(entry.name()).problem()).machines());
    }

    /** Solves each instance of a kind with the seed 1, and prints those that stay above their best known value. */
    private static void gaps(String kind, ToDoubleFunction<CatalogEntry> seconds) {
        List<CatalogEntry> entries = Products.SETUP.catalog().entries().stream()
                .filter(entry -> entry.kind().equals(kind) && entry.availability() != CatalogEntry.Availability.SUITE)
                .toList();
        double[] gaps;
        try (ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors())) {
            List<CompletableFuture<Double>> runs = entries.stream()
                    .map(entry -> CompletableFuture.supplyAsync(
                            () -> gap(entry.name(), cost(entry.name(), seconds.applyAsDouble(entry), 1)), cores))
                    .toList();
            gaps = runs.stream().mapToDouble(CompletableFuture::join).toArray();
        }
        Print.header("Size", "Instances", "At the best known", "Mean gap, %", "Worst gap, %");
        for (int[] sizes : new int[][] {{0, 20}, {21, 50}, {51, 100}, {101, 500}, {0, 500}}) {
            double[] part = IntStream.range(0, gaps.length)
                    .filter(i ->
                            entries.get(i).size() >= sizes[0] && entries.get(i).size() <= sizes[1])
                    .mapToDouble(i -> gaps[i])
                    .toArray();
            DoubleSummaryStatistics all = Arrays.stream(part).summaryStatistics();
            if (part.length > 0) {
                Print.row(
                        sizes[0] + " to " + sizes[1],
                        Print.fixed(part.length, 0),
                        Print.fixed(
                                (double) Arrays.stream(part)
                                        .filter(gap -> gap <= 0)
                                        .count(),
                                0),
                        Print.fixed(all.getAverage(), 3),
                        Print.fixed(all.getMax(), 2));
            }
        }
    }

    static void colorings() {
        solveGraphs(PAPER_GRAPHS + " " + OTHER_GRAPHS, 10);
        solveGraphs("DSJC500.5", 120);
    }

    private static void solveGraphs(String names, int seconds) {
        Print.header(seconds + " seconds", "Best known", "Colours found");
        solve(
                names,
                seconds,
                (name, costs) -> Print.row(
                        name,
                        Print.fixed(known(name).value(), 0) + (known(name).proven() ? "" : ", not proven"),
                        Arrays.stream(costs)
                                .sorted()
                                .mapToObj(cost -> Print.fixed(cost, 0))
                                .collect(Collectors.joining(" "))));
    }

    private static void solve(String names, int seconds, BiConsumer<String, double[]> row) {
        try (ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors())) {
            List<String> instances = List.of(names.split(" "));
            List<List<CompletableFuture<Double>>> runs = instances.stream()
                    .map(name -> IntStream.rangeClosed(1, 5)
                            .mapToObj(seed -> CompletableFuture.supplyAsync(() -> cost(name, seconds, seed), cores))
                            .toList())
                    .toList();
            for (int i = 0; i < instances.size(); i++) {
                row.accept(
                        instances.get(i),
                        runs.get(i).stream()
                                .mapToDouble(CompletableFuture::join)
                                .toArray());
            }
        }
    }

    private static double cost(String name, double seconds, int seed) {
        double target = known(name).value();
        return Double.parseDouble(
                Command.obbo("solve", name, "--seconds", seconds, "--target", target, "--seed", seed, "--quiet")
                        .output());
    }

    private static double gap(String name, double cost) {
        return 100 * (cost / known(name).value() - 1);
    }

    /** Reads the listing, since loading an instance would take time from the runs. */
    private static BestKnown known(String name) {
        return Products.SETUP.catalog().entries().stream()
                .filter(entry -> entry.name().equals(name))
                .map(entry -> Objects.requireNonNull(entry.bestKnown()))
                .findFirst()
                .orElseThrow();
    }
}
