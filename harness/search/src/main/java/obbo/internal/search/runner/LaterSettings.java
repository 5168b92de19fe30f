package obbo.internal.search.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import obbo.api.search.Setting;
import obbo.internal.search.algorithm.Algorithms;
import obbo.internal.search.algorithm.MutationEa;
import obbo.internal.search.algorithm.PermutationBbo;
import obbo.internal.search.localsearch.coloring.HybridCol;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.population.OppositionStep;

/**
 * The settings that were added to methods of the first release. A variant carries one only if it states it, so a grid that
 * uses none of them has the same plan and the same {@code runs.csv} as ever.
 */
public final class LaterSettings {
    private LaterSettings() {}

    /** Returns those that apply to a variant with these settings. */
    public static List<Setting> of(Map<String, String> settings) {
        List<Setting> later = new ArrayList<>();
        if (MutationEa.NAME.equals(settings.get(MethodRegistry.ALGORITHM))) {
            later.add(MutationEa.MOVES);
        }
        if (Algorithms.DEFAULT.equals(settings.get(MethodRegistry.ALGORITHM))) {
            later.add(PermutationBbo.MIGRATION);
        }
        if (HybridCol.NAME.equals(settings.get(MethodRegistry.ALGORITHM))) {
            later.add(HybridCol.LONG_TABU);
        }
        if (!Oppositions.NONE.equals(settings.get(MethodRegistry.OPPOSITION))) {
            later.addAll(OppositionStep.LATER_SETTINGS);
        }
        return later;
    }

    /** Returns the keys of those that a variant states. A value that they do not take belongs to a plug-in's setting. */
    public static List<String> statedIn(Map<String, String> settings) {
        return of(settings).stream()
                .filter(setting ->
                        settings.containsKey(setting.name()) && ConfigurationResolver.accepts(setting, settings))
                .map(Setting::name)
                .toList();
    }
}
