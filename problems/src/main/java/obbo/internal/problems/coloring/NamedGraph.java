package obbo.internal.problems.coloring;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;

/** Collects a graph whose vertices have names or numbers. */
final class NamedGraph {
    private static final Pattern TRIMMINGS = Pattern.compile("[ \\p{Cf}]|[.,;:]$");

    private final Input input;
    private final GraphBuilder edges;
    private final Map<String, Integer> vertexByName = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    NamedGraph(Input input) {
        this.input = input;
        edges = new GraphBuilder(input);
    }

    /** Returns a vertex's index, and adds it if it is new. */
    int vertex(String name) {
        return vertexByName.computeIfAbsent(name, added -> {
            names.add(added);
            return input.within(names.size(), 0, Limits.VERTICES, "vertices") - 1;
        });
    }

    void addEdge(String source, String target) {
        edges.add(vertex(source), vertex(target));
    }

    boolean hasEdges() {
        return edges.listed() > 0;
    }

    /** Returns the graph of the vertices that were named, and of no others. */
    Parsed finish() {
        return finish(UnaryOperator.identity());
    }

    /**
     * Returns the graph. Numbered vertices come in the order of their numbers, and named ones as they were first named.
     *
     * @param numbering gives the numbers of all vertices, from those that were used; both are in rising order
     */
    Parsed finish(UnaryOperator<long[]> numbering) {
        double[] numbers = names.stream().mapToDouble(Decimals::parse).toArray();
        if (names.isEmpty() || !Arrays.stream(numbers).allMatch(number -> Decimals.isWhole(number) && number >= 0)) {
            Graph graph = build(names.size());
            warnOfLookAlikes();
            return Coloring.parsed(graph, List.copyOf(names));
        }
        long[] all = numbering.apply(Arrays.stream(numbers)
                .mapToLong(number -> (long) number)
                .sorted()
                .distinct()
                .toArray());
        edges.renumber(vertex -> Arrays.binarySearch(all, (long) numbers[vertex]));
        boolean fromOne = all[0] == 1 && all[all.length - 1] == all.length;
        return Coloring.parsed(
                build(all.length),
                fromOne
                        ? List.of()
                        : Arrays.stream(all).mapToObj(Long::toString).toList());
    }

    /** "Art", "ART" and "Art." are more often one vertex typed three ways than three vertices. */
    private void warnOfLookAlikes() {
        Map<String, String> byLook = new HashMap<>();
        for (String name : names) {
            String look = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String other = byLook.put(TRIMMINGS.matcher(look).replaceAll(""), name);
            if (other != null) {
                input.warn(Input.quote(other) + " and " + Input.quote(name)
                        + " look alike, but are two vertices; if they are one, spell them the same");
                return;
            }
        }
    }

    private Graph build(int vertices) {
        return edges.build(input.within(vertices, Limits.FEWEST_ITEMS, Limits.VERTICES, "vertices"));
    }
}
