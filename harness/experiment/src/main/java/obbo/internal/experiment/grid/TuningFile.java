package obbo.internal.experiment.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.api.search.Setting;
import obbo.internal.experiment.grid.YamlDocument.Field;
import obbo.internal.problems.util.Spelling;
import obbo.internal.program.Consent;
import obbo.internal.program.ParameterText;
import obbo.internal.search.algorithm.Algorithms;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.runner.MethodRegistry;
import org.snakeyaml.engine.v2.nodes.MappingNode;

/** A tuning file: a grid with the keys {@code tune} and {@code test} in place of its variants. */
public final class TuningFile {
    static final String TUNE = "tune";
    private static final String TEST = "test";
    private static final Setting RUNS =
            Setting.whole("runs", 1000, 30, Grid.MOST_RUNS, "The runs of the race, in all.");
    private static final List<String> REFUSED = List.of(Grid.VARIANTS, Grid.BASELINE, Grid.AUDIT, Grid.CONTROLS.name());

    /** A budget in generations would favour whichever settings spend the most in one. */
    private static final Map<String, Value> USUAL_BUDGET = Map.of("evaluations", Value.ofFlag("", "25000"));

    private final GridFile file;
    private final Grid grid;
    private final MethodRegistry methods;
    private final List<Map<String, Value>> test = new ArrayList<>();
    private final Map<String, Value> fixed = new LinkedHashMap<>();
    private final List<Tunable> tunables = new ArrayList<>();
    private int runs = Integer.parseInt(RUNS.defaultValue());

    private TuningFile(GridFile file, MethodRegistry methods) {
        this.file = file;
        this.methods = methods;
        grid = file.grid;
    }

    /** Reads the file's shape, and throws its mistakes together. */
    public static TuningFile read(Path path, MethodRegistry methods, Consent consent, Consumer<String> warnings) {
        GridFile file = new GridFile(path, warnings);
        file.grid.planWith(consent);
        Map<String, Field> fields = new LinkedHashMap<>(file.fields);
        Field tune = fields.remove(TUNE);
        if (tune == null || !(tune.value() instanceof MappingNode settings)) {
            throw new BadInputException(path
                    + " has no settings under 'tune'; add a line such as 'tune: {population: {from: 2, to: 200}}'");
        }
        TuningFile tuning = new TuningFile(file, methods);
        Optional.ofNullable(fields.remove(TEST)).ifPresent(field -> tuning.test.addAll(file.instances(field)));
        for (Field field : fields.values()) {
            String key = field.key().text();
            if (REFUSED.contains(key)) {
                tuning.grid.errors.add(
                        field.key(), "a tuning file takes no '" + key + "'; its variants are 'default' and 'tuned'");
            } else if (!Grid.KEYS.contains(key)
                    && Spelling.nearest(key, List.of(TEST)).isPresent()) {
                tuning.grid.errors.add(field.key(), "a tuning file has no key '" + key + "'; did you mean 'test'?");
            } else {
                file.read(field);
            }
        }
        tuning.readSettings(tune.key(), file.settings(settings));
        tuning.grid.errors.throwIfAny();
        return tuning;
    }

    private void readSettings(Value tune, List<Field> settings) {
        List<String> algorithms = named(settings, MethodRegistry.ALGORITHM, Algorithms.DEFAULT);
        List<String> oppositions = named(settings, MethodRegistry.OPPOSITION, Oppositions.NONE);

        List<Grid.Factor> block = new ArrayList<>();
        for (Field field : settings) {
            Value key = field.key();
            if (key.text().equals(RUNS.name())) {
                file.yaml
                        .scalar(key, field.value())
                        .flatMap(value -> grid.errors.read(RUNS, value))
                        .ifPresent(text -> runs = Integer.parseInt(text));
            } else if (field.value() instanceof MappingNode mapping) {
                List<Setting> declared = methods.settingsOf(algorithms, oppositions).stream()
                        .filter(setting -> setting.name().equals(key.text()))
                        .toList();
                new TunableReader(file, key, mapping).read(declared).ifPresent(tunables::add);
            } else {
                Optional.of(file.values(field))
                        .filter(values -> !values.isEmpty())
                        .ifPresent(values -> block.add(new Grid.Factor(key, values)));
            }
        }
        Map<String, Value> programs = new LinkedHashMap<>();
        program(MethodRegistry.ALGORITHM, algorithms.stream().filter(methods::isProgramAlgorithm), tune)
                .ifPresent(name -> programs.put(MethodRegistry.ALGORITHM, name));
        program(MethodRegistry.OPPOSITION, oppositions.stream().filter(methods::isProgramOpposition), tune)
                .ifPresent(name -> programs.put(MethodRegistry.OPPOSITION, name));
        ProgramVariants variants = new ProgramVariants(
                grid,
                methods,
                programs.entrySet().stream()
                        .map(each -> new Grid.Factor(tune.withText(each.getKey()), List.of(each.getValue())))
                        .toList());
        for (Grid.Factor factor : programs.isEmpty() ? block : ProgramVariants.joined(block)) {
            List<String> values =
                    factor.values().stream().map(Value::text).distinct().toList();
            if (values.size() == 1) {
                fixed.put(factor.key().text(), factor.values().getFirst());
            } else {
                tunables.add(new Tunable(factor.key(), new Tunable.Choices(values), null, Map.of()));
            }
        }
        // A program may be one choice among several, and its keys are fixed all the same.
        List<String> chosen = programs.keySet().stream()
                .filter(key -> !fixed.containsKey(key))
                .toList();
        fixed.putAll(programs);
        variants.complete(fixed);
        fixed.keySet().removeAll(chosen);
        tunables.sort(Comparator.comparing(Tunable::name));
        tunables.replaceAll(this::withFullNames);
        if (tunables.isEmpty() && grid.errors.count() == 0) {
            grid.errors.add(
                    tune,
                    "there is nothing to tune; give a setting a list of values, or a range such as {from: 2, to: 200}");
        }
    }

    private Optional<Value> program(String role, Stream<String> names, Value tune) {
        List<String> all = names.distinct().toList();
        if (all.size() > 1) {
            grid.errors.add(
                    role,
                    tune,
                    "a tuning takes one program or function as its " + role + "; let a parameter choose between "
                            + String.join(" and ", all));
        }
        return all.stream().findFirst().map(tune::withText);
    }

    /** Returns the algorithms or oppositions that are named, in a list or under {@code values}. */
    private List<String> named(List<Field> settings, String key, String usual) {
        return settings.stream()
                .filter(field -> field.key().text().equals(key))
                .findFirst()
                .map(field -> field.value() instanceof MappingNode mapping
                        ? file.yaml.fields(mapping).get(TunableReader.VALUES)
                        : field)
                .map(field -> YamlDocument.items(field.value()).stream()
                        .map(item -> file.yaml.at(item).text())
                        .toList())
                .orElse(List.of(usual));
    }

    /** Lets a condition name a parameter without its prefix, and checks that it can hold. */
    private Tunable withFullNames(Tunable tunable) {
        Map<String, List<String>> when = new LinkedHashMap<>();
        tunable.when().forEach((name, values) -> {
            Optional<Tunable> other = tunables.stream()
                    .filter(each ->
                            each.name().equalsIgnoreCase(name) || each.name().equals(ParameterText.PREFIX + name))
                    .filter(each -> each.domain() instanceof Tunable.Choices
                            && !each.name().equals(tunable.name()))
                    .findFirst();
            if (other.isEmpty() || !values.stream().allMatch(other.get().domain()::contains)) {
                grid.errors.add(
                        name,
                        tunable.key(),
                        tunable.name() + " applies when " + name + " is " + String.join(" or ", values) + ", but "
                                + other.map(each -> "that is " + each.domain().describe())
                                        .orElse("that is no other setting with a list of values"));
            }
            when.put(other.map(Tunable::name).orElse(name), values);
        });
        return new Tunable(tunable.key(), tunable.domain(), tunable.usual(), when);
    }

    /** Returns the runs that the race may make. */
    public int runs() {
        return runs;
    }

    /** Returns the settings that every candidate has. */
    public Map<String, Value> fixed() {
        return fixed;
    }

    /** Returns the settings to choose, by name, so that their order in the file does not change the winner. */
    public List<Tunable> tunables() {
        return tunables;
    }

    /** Notes a mistake in a setting, for {@link #throwMistakes}. */
    public void mistake(Value at, String message) {
        grid.errors.add(at, message);
    }

    public void throwMistakes() {
        grid.errors.throwIfAny();
    }

    /** Returns a grid of the instances of the race, with the variant that a grid has by default. */
    public Grid training() {
        return grid(grid.instances, Map.of());
    }

    public boolean testsOnTraining() {
        return test.isEmpty();
    }

    /** Returns a grid of some labelled variants on the test instances, or on those of the race if there are none. */
    public Grid test(Map<String, Map<String, String>> variants) {
        return grid(testsOnTraining() ? grid.instances : test, variants);
    }

    private Grid grid(List<Map<String, Value>> instances, Map<String, Map<String, String>> variants) {
        Grid made = new Grid("", grid.base);
        made.scalars.putAll(grid.scalars);
        made.budget.putAll(grid.budget.isEmpty() ? USUAL_BUDGET : grid.budget);
        made.programs.putAll(grid.programs);
        made.programsByEntry = grid.programsByEntry;
        made.functions = grid.functions;
        made.instances.addAll(instances);
        variants.forEach((label, settings) -> {
            Map<String, String> block = new LinkedHashMap<>(Map.of(Grid.LABEL, label));
            block.putAll(settings);
            made.blocks.add(Grid.Factor.block(block));
        });
        return made;
    }
}
