package obbo.internal.search.runner;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import obbo.api.search.Setting;
import obbo.internal.search.algorithm.Algorithms;
import obbo.internal.search.algorithm.MutationEa;
import obbo.internal.search.algorithm.PermutationBbo;
import obbo.internal.search.algorithm.vector.CmaEs;
import obbo.internal.search.localsearch.coloring.HybridCol;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.population.OppositionStep;

/**
 * The settings that a release added to the methods of an earlier one. A variant carries one only if its grid states it, so a grid
 * that uses none of them has the same plan and the same {@code runs.csv} as ever.
 */
public final class AddedSettings {
    private static final Map<String, List<Setting>> TO_ALGORITHMS = Map.of(
            MutationEa.NAME,
            List.of(MutationEa.MOVES),
            Algorithms.DEFAULT,
            List.of(PermutationBbo.MIGRATION),
            CmaEs.NAME,
            List.of(CmaEs.FACTOR),
            HybridCol.NAME,
            List.of(HybridCol.LONG_TABU));

    private static final List<Setting> TO_OPPOSITIONS = OppositionStep.SETTINGS.stream()
            .filter(setting ->
                    List.of("jumping-rate-end", "opposed", "opposite-survivors").contains(setting.name()))
            .toList();

    private AddedSettings() {}

    /** Returns those that apply to a variant with these settings. */
    static Stream<Setting> of(Map<String, String> settings) {
        boolean opposes = !Oppositions.NONE.equals(settings.get(MethodRegistry.OPPOSITION));
        boolean centroid = Oppositions.CENTROID.equals(settings.get(MethodRegistry.OPPOSITION));
        return Stream.of(
                        TO_ALGORITHMS.getOrDefault(settings.get(MethodRegistry.ALGORITHM), List.of()),
                        opposes ? TO_OPPOSITIONS : List.<Setting>of(),
                        centroid ? List.of(Oppositions.CENTROID_BOUNDS) : List.<Setting>of())
                .flatMap(List::stream);
    }

    /** Returns the keys of those that a variant states. A value that they do not take belongs to a plug-in's setting. */
    public static Stream<String> statedIn(Map<String, String> settings) {
        return of(settings)
                .filter(setting ->
                        settings.containsKey(setting.name()) && ConfigurationResolver.accepts(setting, settings))
                .map(Setting::name);
    }

    /** Returns a variant's settings, with the default for each of some keys that applies to it and is not stated. */
    public static SortedMap<String, String> filledIn(SortedMap<String, String> settings, Set<String> keys) {
        SortedMap<String, String> filled = new TreeMap<>(settings);
        of(settings)
                .filter(setting -> keys.contains(setting.name()))
                .forEach(setting -> filled.putIfAbsent(setting.name(), setting.defaultValue()));
        return filled;
    }
}
