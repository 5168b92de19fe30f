package obbo.internal.experiment.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import obbo.api.search.Setting;
import obbo.internal.experiment.plan.Variant;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Spelling;
import obbo.internal.program.Program;
import obbo.internal.search.opposition.MatchedControl;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.population.PopulationSettings;
import obbo.internal.search.run.Budget;
import obbo.internal.search.run.ConstraintRule;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.ConfigurationResolver;
import obbo.internal.search.runner.MethodRegistry;
import org.jspecify.annotations.Nullable;

/** Multiplies out each block's axes, and checks every variant on every instance. */
record VariantBlocks(List<List<Grid.Factor>> blocks, Grid grid, MethodRegistry methods, Consumer<String> warnings) {
    private static final List<String> NAMING = List.of(Grid.LABEL, MethodRegistry.ALGORITHM, MethodRegistry.OPPOSITION);

    /** A grid with no blocks has the one variant that states nothing. */
    VariantBlocks {
        blocks = blocks.isEmpty() ? List.of(List.of()) : blocks;
    }

    /** Returns how many variants the blocks multiply out to, which may be very many. */
    double count() {
        return blocks.stream()
                .mapToDouble(axes ->
                        axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b))
                .sum();
    }

    /** Returns the variants in order, leaving out each block that has a mistake. */
    List<Draft> drafts(List<Instance> instances) {
        List<Draft> all = new ArrayList<>();
        for (int block = 0; block < blocks.size(); block++) {
            List<Grid.Factor> axes = blocks.get(block);
            ProgramVariants programs = new ProgramVariants(grid, methods, axes);
            List<Draft> drafts = new ArrayList<>();
            for (Map<String, Value> stated : product(axes)) {
                Value label = stated.remove(Grid.LABEL);
                Map<String, Value> against = takeReferences(stated);
                keepCentroidInBox(axes, stated);
                List<Configuration<?>> configurations = new ArrayList<>();
                for (Instance instance : programs.complete(stated) ? instances : List.<Instance>of()) {
                    check(instance, stated, (key, message) -> addError(axes, stated, key, message))
                            .ifPresent(configurations::add);
                }
                drafts.add(new Draft(block, label, against, stated, configurations));
            }
            if (drafts.stream().allMatch(draft -> draft.configurations().size() == instances.size())) {
                checkIdleKeys(axes, drafts);
                all.addAll(drafts);
            }
        }
        return all;
    }

    private void keepCentroidInBox(List<Grid.Factor> axes, Map<String, Value> stated) {
        Value own = stated.get(MethodRegistry.OPPOSITION);
        List<String> named = axes.stream()
                .filter(axis -> axis.key().text().equals(MethodRegistry.OPPOSITION))
                .flatMap(axis -> axis.values().stream().map(Value::text))
                .toList();
        if (own != null && Oppositions.keepCentroidInBox(stated, own.text(), named)) {
            warnings.accept(
                    own.where()
                            + ": beside other oppositions, centroid keeps 'bounds: domain'; to change that, give it a block of its own");
        }
    }

    /** Removes the names of a variant's twin and control from what it states, and returns them by their roles. */
    private static Map<String, Value> takeReferences(Map<String, Value> stated) {
        Map<String, Value> against = new TreeMap<>();
        for (String role : Variant.ROLES) {
            Optional.ofNullable(stated.remove(Grid.againstKey(role))).ifPresent(name -> against.put(role, name));
        }
        return against;
    }

    /** Tells whether some variant might have a name, for when mistakes leave the names unknown. */
    boolean mightName(String name) {
        return name.contains("=")
                || Stream.of(
                                likelyNames(),
                                methods.algorithmKey().words(),
                                methods.oppositionKey().words())
                        .flatMap(List::stream)
                        .anyMatch(start -> name.matches(Pattern.quote(start) + "([:+].*)?"));
    }

    /** Returns the labels, algorithms and oppositions as they were written. */
    List<String> likelyNames() {
        return Stream.concat(
                        Stream.of(Oppositions.NONE),
                        blocks.stream()
                                .flatMap(List::stream)
                                .filter(axis -> NAMING.contains(axis.key().text()))
                                .flatMap(axis -> axis.values().stream().map(Value::text)))
                .distinct()
                .toList();
    }

    /** With no instance to go by, reports each variant's mistakes on whichever stand-in it fits best. */
    void checkOnStandIns(List<Instance> standIns) {
        for (List<Grid.Factor> axes : blocks) {
            for (Map<String, Value> stated : product(axes)) {
                stated.remove(Grid.LABEL);
                takeReferences(stated);
                if (!new ProgramVariants(grid, methods, axes).complete(stated)) {
                    continue;
                }
                List<Map<String, String>> errors = new ArrayList<>();
                for (Instance instance : standIns) {
                    errors.add(new LinkedHashMap<>());
                    check(instance, stated, errors.getLast()::putIfAbsent);
                }
                errors.stream()
                        .min(Comparator.comparingInt(
                                found -> found.size() + (found.containsKey(MethodRegistry.ALGORITHM) ? 100 : 0)))
                        .ifPresent(found -> found.forEach((key, message) -> {
                            // What does not fit a stand-in may well fit the instance that was meant.
                            if (standIns.stream()
                                    .noneMatch(standIn ->
                                            message.contains(standIn.ref().name()))) {
                                addError(axes, stated, key, message);
                            }
                        }));
            }
        }
    }

    private Optional<Configuration<?>> check(
            Instance instance, Map<String, Value> stated, BiConsumer<String, String> errors) {
        Map<String, String> texts = Value.texts(stated);
        Optional<Configuration<?>> configuration = ConfigurationResolver.check(methods, instance, texts, errors);
        String algorithm = texts.get(MethodRegistry.ALGORITHM);
        if (configuration.isEmpty() && algorithm != null && !methods.isProgramAlgorithm(algorithm)) {
            // A misspelt algorithm must not hide the mistakes in its settings.
            Spelling.nearestMethod(algorithm, methods.algorithmKey().words()).ifPresent(meant -> {
                texts.put(MethodRegistry.ALGORITHM, meant);
                ConfigurationResolver.check(methods, instance, texts, errors);
            });
        }
        Optional<String> fault = configuration.flatMap(Configuration::faultAsControl);
        fault.ifPresent(message -> errors.accept(MatchedControl.SETTING.name(), message));
        return fault.isPresent() ? Optional.empty() : configuration;
    }

    private void addError(List<Grid.Factor> axes, Map<String, Value> stated, String key, String message) {
        Value fallback = axes.isEmpty() ? Value.ofFlag("", "") : axes.getFirst().key();
        Value value = stated.getOrDefault(key, fallback);
        String misplaced = message.contains("has no setting") ? misplaced(key) : null;
        String asList = value.text().matches(".*(, |,[a-z]).*") ? "; write a list as [" + value.text() + "]" : "";
        grid.errors.add(key, value, Objects.requireNonNullElse(misplaced, message + asList));
    }

    private static @Nullable String misplaced(String key) {
        if (Spelling.nearest(key, List.of(Grid.LABEL, Grid.NAME)).isPresent()) {
            return "a variant has no setting '" + key + "'; did you mean 'label'?";
        }
        if (key.equals(Variant.AGAINST)) {
            return "'against' names other variants by their roles, as in 'against: {twin: LABEL, control: LABEL}'";
        }
        boolean ofBudget = Budget.KEYS.stream().map(Setting::name).anyMatch(key::equals);
        return ofBudget || Grid.KEYS.contains(key)
                ? key + " is the same for all variants; put it "
                        + (ofBudget ? "under 'budget'" : "at the top of the grid")
                : null;
    }

    private static List<Map<String, Value>> product(List<Grid.Factor> axes) {
        List<Map<String, Value>> product = List.of(new LinkedHashMap<>());
        for (Grid.Factor axis : axes) {
            List<Map<String, Value>> longer = new ArrayList<>();
            for (Map<String, Value> start : product) {
                for (Value value : axis.values()) {
                    longer.add(new LinkedHashMap<>(start));
                    longer.getLast().put(axis.key().text(), value);
                }
            }
            product = longer;
        }
        return product;
    }

    /** A key that changes nothing in its whole block is never passed over in silence. */
    private void checkIdleKeys(List<Grid.Factor> axes, List<Draft> drafts) {
        List<Map<String, String>> settings =
                drafts.stream().<Map<String, String>>map(Draft::settings).toList();
        List<String> oppositions = settings.stream()
                .map(values -> values.getOrDefault(MethodRegistry.OPPOSITION, Oppositions.NONE))
                .filter(name -> !name.equals(Oppositions.NONE) && !name.equals(Oppositions.RANDOM))
                .distinct()
                .toList();
        for (Grid.Factor axis : axes) {
            Value key = axis.key();
            if (key.text().equals(Grid.LABEL)
                    || key.text().startsWith(Grid.againstKey(""))
                    || ProgramVariants.spellings(key.text())
                            .anyMatch(spelt -> settings.stream().anyMatch(values -> values.containsKey(spelt)))
                    || (key.text().endsWith(Program.DIRECTORY)
                            && settings.stream()
                                    .flatMap(Program::allIn)
                                    .findAny()
                                    .isPresent())) {
                continue;
            }
            if (key.text().equals(MatchedControl.SETTING.name())
                    && drafts.stream()
                            .anyMatch(draft -> draft.configurations().getFirst().canBeMatched())) {
                continue; // It is "none", which is left out of the settings.
            }
            if (key.text().equals(PopulationSettings.ELITES)) {
                warnings.accept(key.where() + ": elites has no effect with survivors: fittest, which never loses them");
            } else if (ConstraintRule.SETTINGS.stream().map(Setting::name).anyMatch(key.text()::equals)) {
                warnings.accept(key.where() + ": " + key.text() + " has no effect "
                        + (key.text().equals(ConstraintRule.WEIGHT.name())
                                        && settings.stream()
                                                .anyMatch(values -> values.containsKey(ConstraintRule.SETTING.name()))
                                ? "without 'constraints: penalty'"
                                : "on these instances, where every point of the search is feasible"));
            } else if (oppositions.isEmpty()) {
                warnings.accept(key.where() + ": " + key.text() + " has no effect without an opposition");
            } else {
                grid.errors.add(
                        key,
                        "the opposition " + String.join(", ", oppositions) + " has no setting '" + key.text() + "'");
            }
        }
    }
}
