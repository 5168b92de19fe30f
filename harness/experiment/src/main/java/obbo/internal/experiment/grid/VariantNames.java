package obbo.internal.experiment.grid;

import static obbo.internal.search.runner.MethodRegistry.ALGORITHM;
import static obbo.internal.search.runner.MethodRegistry.OPPOSITION;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import obbo.internal.program.FunctionName;
import obbo.internal.program.ParameterText;
import obbo.internal.program.Program;
import obbo.internal.search.algorithm.Algorithms;
import obbo.internal.search.opposition.MatchedControl;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.runner.MethodRegistry;

/**
 * Names a variant by what tells it from its peers, as in {@code cw}, {@code ea+cw} or {@code cw:jumping-rate=0.1}. A
 * label's peers are the rest of its block, and the others' are all those with no label. A matched control has the
 * name of the variant that it stands in for, and then {@code :matched} or {@code :range}.
 */
final class VariantNames {
    private VariantNames() {}

    /**
     * Returns the names in the order of the variants.
     *
     * @param withTwins whether twins were added, which are named by their opposition even if no peer has another
     */
    static List<String> of(List<Draft> drafts, boolean withTwins) {
        List<Map<String, String>> settings =
                drafts.stream().map(VariantNames::namingSettings).toList();
        Set<Integer> groupsWithoutControl = drafts.stream()
                .filter(draft -> !draft.isControl())
                .map(VariantNames::group)
                .collect(Collectors.toSet());
        Map<Integer, Map<String, Set<String>>> valuesByGroup = new TreeMap<>();
        for (int i = 0; i < drafts.size(); i++) {
            Map<String, Set<String>> values =
                    valuesByGroup.computeIfAbsent(group(drafts.get(i)), key -> new TreeMap<>());
            Map<String, String> own = settings.get(i);
            // A default that depends on the instance counts as a value of its own.
            drafts.get(i)
                    .configurations()
                    .forEach(configuration -> configuration.settings().keySet().stream()
                            .filter(key -> !configuration.isControl() || !key.equals(MatchedControl.SETTING.name()))
                            .forEach(key -> values.computeIfAbsent(key, any -> new TreeSet<>())
                                    .add(own.getOrDefault(key, ""))));
        }
        List<String> names = new ArrayList<>();
        for (int i = 0; i < drafts.size(); i++) {
            Set<String> differing = new TreeSet<>();
            Objects.requireNonNull(valuesByGroup.get(group(drafts.get(i)))).forEach((key, values) -> {
                if (values.size() > 1) {
                    differing.add(key);
                }
            });
            Draft draft = drafts.get(i);
            if (withTwins && draft.label() == null) {
                differing.add(OPPOSITION);
            }
            // A label that was given to controls alone is their whole name.
            boolean marked =
                    draft.isControl() && (draft.label() == null || groupsWithoutControl.contains(group(draft)));
            names.add(name(draft, settings.get(i), differing)
                    + (marked ? ":" + draft.settings().get(MatchedControl.SETTING.name()) : ""));
        }
        for (int i = 0; withTwins && i < drafts.size(); i++) {
            // A label such as "ea" may have taken the name that a twin would get.
            boolean isTwin = drafts.get(i).label() == null
                    && drafts.get(i).configurations().getFirst().opposition() == null;
            if (isTwin && Collections.frequency(names, names.get(i)) > 1) {
                names.set(i, names.get(i) + ":" + Oppositions.NONE);
            }
        }
        return names;
    }

    private static Map<String, String> namingSettings(Draft draft) {
        Map<String, String> settings = draft.settings();
        if (draft.isControl()) {
            settings.remove(MatchedControl.SETTING.name());
        }
        for (String role : List.of(ALGORITHM, OPPOSITION)) {
            String prefix = role.equals(ALGORITHM) ? "" : Program.OF_OPPOSITION;
            Optional<FunctionName> function = FunctionName.in(settings.get(role));
            if (role.equals(ALGORITHM)
                    ? draft.isProgram()
                    : Program.in(Program.keysOfOpposition(settings)).isPresent()) {
                // These follow from the command, and a function's command from its name.
                settings.keySet().removeAll(List.of(prefix + Program.DIGEST, prefix + Program.FILES));
                function.ifPresent(name -> {
                    settings.remove(prefix + Program.COMMAND);
                    settings.put(role, shortened(name));
                });
            }
        }
        return settings;
    }

    /** A function in a file of its own name goes by that name, unless a built-in method does. */
    private static String shortened(FunctionName name) {
        MethodRegistry builtIn = MethodRegistry.builtIn();
        boolean taken = builtIn.algorithmKey().words().contains(name.function())
                || builtIn.oppositionKey().words().contains(name.function());
        return name.source().equals(name.function() + ".py") && !taken ? name.function() : name.toString();
    }

    private static int group(Draft draft) {
        return draft.label() == null ? -1 : draft.block();
    }

    private static String name(Draft draft, Map<String, String> settings, Set<String> differing) {
        String algorithm = settings.getOrDefault(ALGORITHM, Algorithms.DEFAULT);
        String opposition = settings.getOrDefault(OPPOSITION, Oppositions.NONE);
        String both = opposition.equals(Oppositions.NONE) ? algorithm : algorithm + "+" + opposition;
        List<String> parts = new ArrayList<>();
        Value label = draft.label();
        if (label != null) {
            parts.add(label.text());
        }
        if (differing.contains(ALGORITHM)) {
            parts.add(both);
        } else if (differing.contains(OPPOSITION)) {
            parts.add(opposition);
        }
        for (String key : differing) {
            if (!key.equals(ALGORITHM)
                    && !key.equals(OPPOSITION)
                    && draft.stated().containsKey(key)
                    && settings.containsKey(key)) {
                String shown = Program.allIn(draft.settings()).findAny().isPresent() && ParameterText.isParameter(key)
                        ? key.substring(key.indexOf('.') + 1)
                        : key;
                parts.add(shown + "=" + settings.get(key));
            }
        }
        if (parts.isEmpty()) {
            return algorithm.equals(Algorithms.DEFAULT) ? opposition : both;
        }
        return String.join(":", parts);
    }
}
