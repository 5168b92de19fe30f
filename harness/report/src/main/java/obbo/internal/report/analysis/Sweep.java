package obbo.internal.report.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.VariantProfile;

/** A numeric setting that a study varies, with the sets of variants that differ in nothing else. */
public record Sweep(String setting, List<Line> lines) {
    private static final int FEWEST_POINTS = 3;

    /** Variants by their places in the design, in the order of their values. */
    public record Line(String name, List<Integer> variants, List<Double> values) {}

    public static List<Sweep> of(Design design) {
        return design.variants().stream()
                .flatMap(variant -> variant.settings().keySet().stream())
                .distinct()
                .sorted()
                .map(setting -> new Sweep(setting, lines(design.variants(), setting)))
                .filter(sweep -> !sweep.lines().isEmpty())
                .toList();
    }

    private static List<Line> lines(List<VariantProfile> variants, String setting) {
        Map<Map<String, String>, SortedMap<Double, Integer>> byOthers = new LinkedHashMap<>();
        for (int i = 0; i < variants.size(); i++) {
            Map<String, String> others = new TreeMap<>(variants.get(i).settings());
            Optional<BigDecimal> value =
                    Optional.ofNullable(others.remove(setting)).flatMap(Numbers::parse);
            if (value.isPresent()) {
                byOthers.computeIfAbsent(others, key -> new TreeMap<>())
                        .put(value.get().doubleValue(), i);
            }
        }
        List<Line> lines = new ArrayList<>();
        for (SortedMap<Double, Integer> points : byOthers.values()) {
            if (points.size() >= FEWEST_POINTS) {
                List<Integer> places = List.copyOf(points.values());
                lines.add(new Line(
                        name(places.stream().map(variants::get).toList(), setting),
                        places,
                        List.copyOf(points.keySet())));
            }
        }
        return lines;
    }

    /** Returns what the variants' names share once the setting is taken out, or else the first and the last. */
    private static String name(List<VariantProfile> variants, String setting) {
        List<String> stems = variants.stream()
                .map(variant -> Stream.of(variant.name().split(":"))
                        .filter(part -> !part.startsWith(setting + "="))
                        .collect(Collectors.joining(":")))
                .distinct()
                .toList();
        return stems.size() == 1 ? stems.getFirst() : stems.getFirst() + " to " + stems.getLast();
    }
}
