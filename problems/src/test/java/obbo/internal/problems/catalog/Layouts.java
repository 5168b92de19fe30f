package obbo.internal.problems.catalog;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.api.random.Draws;
import obbo.internal.problems.util.Numbers;

/** Random graphs, point sets and matrices, each written in every layout that obbo reads. */
final class Layouts {
    /**
     * One instance in one layout.
     *
     * @param plain whether the layout is a bare table, which says nothing of what it holds and so may be refused
     * @param closed whether it shows its own end, by a count or a bracket, so that no shorter instance can be cut from it
     */
    record Layout(String name, byte[] bytes, boolean plain, boolean closed) {}

    private final SplittableRandom random;
    private final List<Layout> all = new ArrayList<>();

    private Layouts(SplittableRandom random) {
        this.random = random;
    }

    private void add(String name, String text, boolean plain, boolean closed) {
        all.add(new Layout(name, text.getBytes(StandardCharsets.UTF_8), plain, closed));
    }

    private static <T> String join(List<T> items, String separator, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(separator));
    }

    private static List<Integer> range(int size) {
        return IntStream.range(0, size).boxed().toList();
    }

    /** The first layout is DIMACS. Every vertex has an edge, since a list of edges cannot show one that has none. */
    static List<Layout> graph(SplittableRandom random, int size) {
        Layouts layouts = new Layouts(random);
        boolean[][] joined = new boolean[size][size];
        double density = random.nextBoolean() ? 0 : random.nextDouble();
        for (int a = 0; a < size; a++) {
            int sure = Draws.other(random, size, a);
            for (int b = 0; b < size; b++) {
                joined[a][b] |= b == sure || (a < b && random.nextDouble() < density);
                joined[b][a] |= joined[a][b];
            }
        }
        layouts.addEdgeLists(joined);
        layouts.addAdjacencyLists(joined);
        return layouts.all;
    }

    private void addEdgeLists(boolean[][] joined) {
        int size = joined.length;
        List<int[]> edges = new ArrayList<>(range(size).stream()
                .flatMap(a -> IntStream.range(a, size).filter(b -> joined[a][b]).mapToObj(b -> new int[] {a, b}))
                .toList());
        if (random.nextBoolean()) {
            Collections.shuffle(edges, random);
            edges.replaceAll(edge -> random.nextBoolean() ? edge : new int[] {edge[1], edge[0]});
        }
        String counts = size + " " + edges.size() + "\n";
        String fromOne = join(edges, "\n", edge -> (edge[0] + 1) + " " + (edge[1] + 1));
        String fromZero = join(edges, "\n", edge -> edge[0] + " " + edge[1]);
        add("dimacs", "p edge " + counts + fromOne.replaceAll("(?m)^", "e "), false, false);
        add("edges from 1", fromOne, true, false);
        add("edges from 0", fromZero.replace(' ', '\t'), true, false);
        add("counted from 1", counts + fromOne, true, false);
        add("counted from 0", counts + fromZero, true, false);
        add("counted on two lines", counts.replace(' ', '\n') + fromZero, true, false);
        add("headed edges", "source,target\n" + fromZero.replace(' ', ','), false, false);
        add("networkx edges", fromZero.replaceAll("(?m)$", " {}"), true, false);
        add(
                "matrix market",
                "%%MatrixMarket matrix coordinate pattern general\n" + size + " " + counts + fromOne,
                false,
                true);
        add(
                "json edges",
                "[" + join(edges, ",\n", edge -> "{\"source\": " + edge[0] + ", \"target\": " + edge[1] + "}") + "]",
                false,
                true);
        add(
                "graphml",
                "<graphml>\n<graph>\n" + join(range(size), "\n", v -> "<node id=\"n" + v + "\"/>")
                        + join(edges, "\n", edge -> "<edge source=\"n" + edge[0] + "\" target=\"n" + edge[1] + "\"/>")
                        + "\n</graph>\n</graphml>",
                false,
                true);
        all.add(new Layout("xlsx edges", Workbooks.of("from,to\n" + fromOne.replace(' ', ',')), false, true));
    }

    private void addAdjacencyLists(boolean[][] joined) {
        List<Integer> vertices = range(joined.length);
        Function<Integer, List<Integer>> neighbors =
                a -> vertices.stream().filter(b -> joined[a][b]).toList();
        add(
                "adjacency",
                join(vertices, "\n", a -> a + join(neighbors.apply(a), "", b -> b > a ? " " + b : "")),
                true,
                false);
        add(
                "mutual adjacency",
                join(vertices, "\n", a -> (a + 1) + join(neighbors.apply(a), "", b -> " " + (b + 1))),
                true,
                false);
        add(
                "named adjacency",
                join(vertices, "\n", a -> "v" + a + ": " + join(neighbors.apply(a), ", ", b -> "v" + b)),
                true,
                false);
        add(
                "metis",
                joined.length + " "
                        + vertices.stream()
                                        .mapToInt(a -> neighbors.apply(a).size())
                                        .sum()
                                / 2 + "\n"
                        + join(vertices, "\n", a -> join(neighbors.apply(a), " ", b -> "" + (b + 1))),
                true,
                false);
    }

    /** The first layout has the header x,y. Coordinates are whole numbers up to 100 or 1,000, or have two decimals. */
    static List<Layout> points(SplittableRandom random, int size) {
        Layouts layouts = new Layouts(random);
        int kind = random.nextInt(3);
        Supplier<String> number = () -> kind == 2
                ? Numbers.exact(random.nextInt(-9000, 9000) / 100.0)
                : "" + random.nextInt(kind == 0 ? 101 : 1001);
        List<String> pairs = Stream.generate(() -> number.get() + "," + number.get())
                .limit(size)
                .toList();
        String rows = String.join("\n", pairs);
        layouts.add("headed points", "x,y\n" + rows, false, false);
        layouts.add("points", rows, true, false);
        layouts.add("spaced points", rows.replace(',', ' '), true, false);
        layouts.add("counted points", size + "\n" + rows.replace(',', ' '), true, false);
        layouts.add(
                "points with ids",
                join(range(size), "\n", i -> (i + 1) + " " + pairs.get(i).replace(',', ' ')),
                true,
                false);
        layouts.add(
                "named points",
                join(range(size), "\n", i -> "Town " + (char) ('A' + i % 26) + i + "," + pairs.get(i)),
                true,
                false);
        layouts.add("points with units", "x;y\nkm;km\n" + rows.replace(',', ';').replace('.', ','), false, false);
        layouts.add(
                "pairs in a column",
                "name,xy\n" + join(range(size), "\n", i -> "P" + i + ",\"(" + pairs.get(i) + ")\""),
                false,
                false);
        layouts.add("json lists", "[" + join(pairs, ",\n", pair -> "[" + pair + "]") + "]", true, true);
        layouts.add(
                "json objects",
                "[" + join(pairs, ",\n", pair -> "{\"x\":" + pair.replace(",", ",\"y\":") + "}") + "]",
                false,
                true);
        layouts.all.add(new Layout("xlsx points", Workbooks.of("x,y\n" + rows), false, true));
        return layouts.all;
    }

    /** The first layout has the header lon,lat. */
    static List<Layout> places(SplittableRandom random, int size) {
        Layouts layouts = new Layouts(random);
        List<String> pairs = Stream.generate(
                        () -> random.nextInt(-18_000, 18_000) / 100.0 + "," + random.nextInt(-9000, 9000) / 100.0)
                .limit(size)
                .toList();
        layouts.add("headed places", "lon,lat\n" + String.join("\n", pairs), false, false);
        layouts.add(
                "locations",
                "name,location\n"
                        + join(pairs, "\n", pair -> "here,\"" + pair.replaceAll("(.*),(.*)", "$2, $1") + "\""),
                false,
                false);
        layouts.add(
                "geojson",
                "{\"type\":\"FeatureCollection\",\"features\":["
                        + join(
                                pairs,
                                ",\n",
                                pair -> "{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",\"coordinates\":["
                                        + pair + "]}}")
                        + "]}",
                false,
                true);
        return layouts.all;
    }

    /** The first layout is TSPLIB. Distances start at 2, since a matrix of 0 and 1 is taken for a graph's. */
    static List<Layout> matrix(SplittableRandom random, int size) {
        Layouts layouts = new Layouts(random);
        boolean symmetric = random.nextBoolean();
        double unit = random.nextBoolean() ? 1 : 4;
        double missing = random.nextInt(4) == 0 ? 0.2 : 0;
        int longest = random.nextBoolean() ? 20 : 1000;
        String[][] cells = new String[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                String distance =
                        random.nextDouble() < missing ? "inf" : Numbers.exact(2 + random.nextInt(longest) / unit);
                cells[a][b] = a == b ? "0" : symmetric && b < a ? cells[b][a] : distance;
            }
        }
        List<Integer> cities = range(size);
        String rows = join(cities, "\n", a -> String.join(" ", cells[a]));
        String labelled = "," + join(cities, ",", b -> "c" + b) + "\n"
                + join(cities, "\n", a -> "c" + a + "," + String.join(",", cells[a]));
        layouts.add(
                "tsplib", Samples.matrix("FULL_MATRIX", size, rows).replace("TYPE: TSP", "TYPE: ATSP"), false, false);
        layouts.add("matrix", rows.replace(' ', ','), true, false);
        layouts.add("matrix under its size", size + "\n" + rows, true, false);
        layouts.add("matrix under both sizes", size + " " + size + "\n" + rows, true, false);
        layouts.add("labelled matrix", labelled, false, true);
        layouts.add(
                "json matrix",
                "[[" + rows.replace("inf", "Infinity").replace(" ", ", ").replace("\n", "],\n[") + "]]",
                true,
                true);
        layouts.add(
                "dense matrix market",
                "%%MatrixMarket matrix array real general\n" + size + " " + size + "\n"
                        + join(cities, "\n", b -> join(cities, "\n", a -> cells[a][b])),
                false,
                true);
        layouts.all.add(new Layout("xlsx matrix", Workbooks.of(labelled), false, true));
        if (symmetric) {
            layouts.add(
                    "lower triangle",
                    join(cities, "\n", a -> String.join(" ", Arrays.copyOf(cells[a], a + 1))),
                    true,
                    false);
        }
        return layouts.all;
    }
}
