package obbo.internal.app.tune;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.api.random.Draws;
import obbo.api.search.Setting;
import obbo.internal.experiment.grid.Tunable;
import obbo.internal.experiment.grid.TuningFile;
import obbo.internal.experiment.grid.Value;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Spelling;
import obbo.internal.program.FunctionName;
import obbo.internal.program.ParameterText;
import obbo.internal.program.Program;
import obbo.internal.search.algorithm.Algorithms;
import obbo.internal.search.algorithm.ProgramAlgorithm;
import obbo.internal.search.algorithm.ProgramOpposition;
import obbo.internal.search.opposition.MatchedControl;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.runner.AddedSettings;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.ConfigurationResolver;
import obbo.internal.search.runner.MethodRegistry;

/** The candidates that a tuning file allows. It knows which settings apply together, and which values do not go together. */
public final class SettingSpace {
    /** How many draws may fail to show that a value can be used. */
    private static final int TRIES = 300;

    private final TuningFile file;
    private final MethodRegistry methods;
    private final List<Instance> instances;

    /** Takes the instances of the race and then those of the test, and throws the mistakes in the file's settings. */
    public SettingSpace(TuningFile file, MethodRegistry methods, List<Instance> instances) {
        this.file = file;
        this.methods = methods;
        this.instances = instances;
        checkNames();
        file.throwMistakes();
        file.fixed().forEach((key, value) -> check(key, value.text(), value));
        for (Tunable tunable : tunables()) {
            Stream.concat(tunable.domain().corners().stream(), Stream.ofNullable(tunable.usual()))
                    .forEach(value -> check(tunable.name(), value, tunable.key()));
        }
        file.throwMistakes();
    }

    public List<Tunable> tunables() {
        return file.tunables();
    }

    private void checkNames() {
        List<String> algorithms = valuesOf(methods.algorithmKey());
        List<String> oppositions = valuesOf(methods.oppositionKey());
        file.throwMistakes();
        Map<String, Value> keys = new LinkedHashMap<>(file.fixed());
        tunables().forEach(tunable -> keys.put(tunable.name(), tunable.key()));
        List<String> known = keysOf(algorithms, oppositions, keys.keySet());
        keys.forEach((key, at) -> {
            if (!known.contains(key)) {
                file.mistake(
                        at,
                        methods.settingsOf(List.of(), methods.oppositionKey().words()).stream()
                                        .map(Setting::name)
                                        .anyMatch(key::equals)
                                ? key + " belongs to an opposition that is not named here"
                                : String.join(" or ", algorithms) + " has no setting '" + key + "'; "
                                        + Spelling.hint(key, known));
            }
        });
    }

    /** Returns the algorithms or the oppositions that the file names. */
    private List<String> valuesOf(Setting key) {
        Value fixed = file.fixed().get(key.name());
        Optional<Tunable> tuned = tunables().stream()
                .filter(tunable -> tunable.name().equals(key.name()))
                .findFirst();
        List<String> values = tuned.map(tunable -> tunable.domain().corners())
                .orElse(List.of(fixed == null ? key.defaultValue() : fixed.text()));
        for (String value : values) {
            try {
                if (!(key.name().equals(MethodRegistry.ALGORITHM)
                        ? methods.isProgramAlgorithm(value)
                        : methods.isProgramOpposition(value))) {
                    key.canonical(value);
                }
            } catch (BadInputException e) {
                file.mistake(
                        tuned.map(Tunable::key).orElseGet(() -> Objects.requireNonNull(fixed)),
                        String.valueOf(e.getMessage()));
            }
        }
        return values;
    }

    /** Returns the keys that some methods have between them. A program has whichever parameters are stated. */
    private List<String> keysOf(List<String> algorithms, List<String> oppositions, Collection<String> stated) {
        boolean program = algorithms.stream().anyMatch(methods::isProgramAlgorithm);
        boolean opposes =
                algorithms.stream().anyMatch(name -> FunctionName.in(name).isPresent())
                        || (program && stated.contains(Program.PROTOCOL))
                        || methods.algorithms().stream()
                                .anyMatch(each -> MethodRegistry.hasPopulation(each)
                                        && algorithms.stream().anyMatch(each.name()::equalsIgnoreCase));
        List<Setting> settings = new ArrayList<>(methods.settingsOf(algorithms, opposes ? oppositions : List.of()));
        settings.add(methods.algorithmKey());
        if (opposes) {
            settings.add(methods.oppositionKey());
        }
        if (program) {
            settings.addAll(methods.settingsOf(List.of(ProgramAlgorithm.NAME), List.of()));
            settings.addAll(ProgramAlgorithm.settingsAmong(stated));
        }
        boolean programOpposes = opposes && oppositions.stream().anyMatch(methods::isProgramOpposition);
        if (programOpposes) {
            settings.addAll(methods.settingsOf(List.of(), List.of(Oppositions.RANDOM)));
        }
        return Stream.concat(
                        settings.stream().map(Setting::name),
                        stated.stream().filter(key -> programOpposes && ProgramOpposition.hasKey(key)))
                .distinct()
                .toList();
    }

    /** Looks for a candidate in which a setting has a value, since whether that is allowed may depend on the others. */
    private void check(String key, String value, Value at) {
        SplittableRandom random = new SplittableRandom(0);
        Map<String, String> errors = new LinkedHashMap<>();
        boolean anySound = false;
        for (int i = 0; i < TRIES; i++) {
            Map<String, String> values = new TreeMap<>();
            tunables()
                    .forEach(tunable ->
                            values.put(tunable.name(), tunable.domain().at(Draws.unit(random))));
            values.put(key, value);
            Optional<Candidate> candidate = candidate(values, errors::putIfAbsent);
            // "control: none" is what a variant has that states nothing.
            if (candidate.isPresent()
                    && (candidate.get().settings().containsKey(key) || key.equals(MatchedControl.SETTING.name()))) {
                return;
            }
            anySound |= candidate.isPresent();
        }
        if (errors.containsKey(key)) {
            file.mistake(at, errors.get(key));
        } else if (anySound) {
            file.mistake(
                    at,
                    errors.isEmpty()
                            ? key + " has no effect with any choice of the other settings; remove it"
                            : errors.values().iterator().next());
        }
    }

    /** Returns the candidate with some values, less those that do not apply, or nothing if they do not go together. */
    public Optional<Candidate> candidate(Map<String, String> values) {
        return candidate(values, (key, message) -> {});
    }

    private Optional<Candidate> candidate(Map<String, String> values, BiConsumer<String, String> errors) {
        SortedMap<String, String> stated = new TreeMap<>();
        file.fixed().forEach((key, value) -> stated.put(key, value.text()));
        stated.putAll(values);
        Oppositions.keepCentroidInBox(
                stated,
                stated.getOrDefault(MethodRegistry.OPPOSITION, Oppositions.NONE),
                valuesOf(methods.oppositionKey()));
        // One setting that drops out may take another with it.
        for (int before = -1; before != stated.size(); ) {
            before = stated.size();
            tunables().stream()
                    .filter(tunable -> !applies(tunable, stated))
                    .forEach(tunable -> stated.remove(tunable.name()));
        }
        stated.keySet()
                .retainAll(keysOf(
                        List.of(stated.getOrDefault(MethodRegistry.ALGORITHM, Algorithms.DEFAULT)),
                        List.of(stated.getOrDefault(MethodRegistry.OPPOSITION, Oppositions.NONE)),
                        stated.keySet()));
        List<Configuration<?>> configurations = new ArrayList<>();
        for (Instance instance : instances) {
            Optional<Configuration<?>> configuration = ConfigurationResolver.check(methods, instance, stated, errors);
            if (configuration.isEmpty()) {
                return Optional.empty();
            }
            configurations.add(configuration.get());
        }
        stated.keySet()
                .removeIf(key -> configurations.stream()
                        .noneMatch(each -> each.settings().containsKey(key)));
        SortedMap<String, String> chosen = new TreeMap<>(stated);
        chosen.keySet().removeAll(file.fixed().keySet());
        return Optional.of(new Candidate(chosen, stated, configurations));
    }

    private static boolean applies(Tunable tunable, Map<String, String> stated) {
        return tunable.when().entrySet().stream()
                .allMatch(other -> other.getValue().stream()
                        .anyMatch(value -> value.equalsIgnoreCase(stated.get(other.getKey()))));
    }

    /** Returns the variant {@code default}, in which each tuned setting is left alone. */
    public Candidate usual() {
        Map<String, String> values = new TreeMap<>();
        tunables().forEach(tunable -> usualValue(tunable).ifPresent(value -> values.put(tunable.name(), value)));
        List<String> errors = new ArrayList<>();
        return candidate(values, (key, message) -> errors.add(message))
                .orElseThrow(() -> new BadInputException("the default settings do not go with the fixed ones: "
                        + errors.getFirst() + ". Give the tuned setting a 'default' of its own"));
    }

    /** Returns the value that a tuned setting must be given in {@code default}. Most need none. */
    Optional<String> usualValue(Tunable tunable) {
        boolean otherAlgorithms = tunable.name().equals(MethodRegistry.ALGORITHM)
                && !tunable.domain().contains(Algorithms.DEFAULT);
        return Optional.ofNullable(tunable.usual())
                .or(() ->
                        otherAlgorithms ? Optional.of(tunable.domain().corners().getFirst()) : Optional.empty());
    }

    /** Returns the default as a candidate of the race, if every value that it takes is known and lies in the space. */
    Optional<Candidate> usualInside() {
        Candidate usual = usual();
        Map<String, String> values = new TreeMap<>();
        for (Tunable tunable : tunables()) {
            valueIn(usual, tunable.name()).ifPresent(value -> values.put(tunable.name(), value));
            boolean known = values.containsKey(tunable.name())
                    ? tunable.domain().contains(values.get(tunable.name()))
                    : !ParameterText.isParameter(tunable.name()) || tunable.usual() != null;
            if (!known) {
                return Optional.empty();
            }
        }
        return candidate(values);
    }

    /** Returns the value that a setting has in a candidate, stated or not, if it has an effect there. */
    static Optional<String> valueIn(Candidate candidate, String key) {
        return Optional.ofNullable(
                AddedSettings.filledIn(candidate.configurations().getFirst().settings(), Set.of(key))
                        .get(key));
    }
}
