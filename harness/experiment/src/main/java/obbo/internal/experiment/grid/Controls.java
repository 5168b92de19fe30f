package obbo.internal.experiment.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import obbo.api.search.Opposition;
import obbo.internal.search.opposition.MatchedControl;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.ConfigurationResolver;
import obbo.internal.search.runner.MethodRegistry;
import org.jspecify.annotations.Nullable;

/** What {@code controls: true} adds to a grid: a twin before each opposition, and a matched control after it. */
final class Controls {
    /** The grid's variants, with those that it lacked. */
    final List<Draft> variants = new ArrayList<>();

    /** The first opposition's twin, whether the grid had it or not. */
    @Nullable
    Draft firstTwin;

    private final MethodRegistry methods;
    private final Consumer<String> warnings;
    private final Set<Object> present = new HashSet<>();

    Controls(List<Draft> stated, MethodRegistry methods, Consumer<String> warnings) {
        this.methods = methods;
        this.warnings = warnings;
        stated.forEach(draft -> present.add(draft.identity()));
        stated.forEach(this::add);
        if (firstTwin == null && !stated.isEmpty()) {
            warnings.accept("no variant has an opposition, so there are no controls to add");
        }
    }

    private void add(Draft draft) {
        Configuration<?> configuration = draft.configurations().getFirst();
        Opposition<?> opposition = configuration.opposition();
        if (opposition == null) {
            variants.add(draft);
            return;
        }
        Draft twin = changed(draft, MethodRegistry.OPPOSITION, Oppositions.NONE, null);
        firstTwin = firstTwin == null ? twin : firstTwin;
        addIfAbsent(twin);
        variants.add(draft);
        if (!configuration.canBeMatched()) {
            warnings.accept(
                    opposition.name() + " gets no matched control, since a plug-in has a setting of its own named"
                            + " 'control'; rename that setting");
        } else if (!opposition.name().equals(Oppositions.RANDOM)) {
            Draft control = changed(draft, MatchedControl.SETTING.name(), MatchedControl.MATCHED, draft.label());
            control.configurations().stream()
                    .flatMap(each -> each.faultAsControl().stream())
                    .findFirst()
                    .ifPresentOrElse(
                            fault -> warnings.accept(opposition.name() + " gets no control: " + fault),
                            () -> addIfAbsent(control));
        }
    }

    private void addIfAbsent(Draft draft) {
        if (present.add(draft.identity())) {
            variants.add(draft);
        }
    }

    private Draft changed(Draft draft, String key, String value, @Nullable Value label) {
        Map<String, Value> stated = new LinkedHashMap<>(draft.stated());
        stated.put(key, Value.ofFlag("", value));
        Map<String, String> texts = Value.texts(stated);
        List<Configuration<?>> configurations = draft.configurations().stream()
                .<Configuration<?>>map(
                        configuration -> ConfigurationResolver.resolve(methods, configuration.instance(), texts))
                .toList();
        return new Draft(draft.block(), label, Map.of(), stated, configurations);
    }
}
