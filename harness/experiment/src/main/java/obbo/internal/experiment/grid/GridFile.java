package obbo.internal.experiment.grid;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.api.search.Setting;
import obbo.internal.experiment.grid.YamlDocument.Field;
import obbo.internal.experiment.plan.AuditPlan;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.experiment.plan.Variant;
import obbo.internal.problems.text.TextFiles;
import obbo.internal.problems.util.Invocation;
import obbo.internal.problems.util.Spelling;
import obbo.internal.program.ParameterText;
import obbo.internal.program.Program;
import obbo.internal.search.run.Budget;
import obbo.internal.search.runner.MethodRegistry;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** Reads the shape of a grid file. The values are checked by the {@link Planner}, which reports all mistakes. */
public final class GridFile {

    /** Keys whose names, and names like them, were free to hold anchors in grids of earlier releases. */
    private static final List<String> ANCHOR_HOLDERS = List.of(
            Grid.CONTROLS.name(),
            Tolerances.MARGIN.name(),
            Tolerances.PRECISION.name(),
            Grid.AUDIT,
            Grid.MAX_RUNS.name(),
            Grid.JUDGE.name());

    final Grid grid;
    final YamlDocument yaml;

    /** The keys at the top of the file. */
    final Map<String, Field> fields;

    private final Consumer<String> warnings;
    private final ParameterValues parameters;
    private int values;

    GridFile(Path file, Consumer<String> warnings) {
        this.warnings = warnings;
        String text = TextFiles.read(file, YamlDocument.MOST_BYTES, warnings);
        grid = new Grid(
                String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.(ya?ml|json|txt)(\\.gz)?$", ""),
                Objects.requireNonNullElse(file.getParent(), Path.of("")));
        yaml = new YamlDocument(file.toString(), grid.errors);
        parameters = new ParameterValues(yaml);
        if (!(yaml.parse(text).orElse(null) instanceof MappingNode root)) {
            throw new BadInputException(
                    file
                            + " is not a grid; the smallest one is the line 'instances: [berlin52]', with a space after the colon");
        }
        fields = yaml.fields(root);
        if (!fields.containsKey(Grid.INSTANCES)) {
            grid.errors.add(yaml.at(root), "there are no instances; add a line such as 'instances: [berlin52]'");
        }
    }

    public static Grid read(Path path, Consumer<String> warnings) {
        GridFile file = new GridFile(orMoved(path), warnings);
        Field tune = file.fields.get(TuningFile.TUNE);
        if (tune != null && YamlDocument.anchors(tune.value()).isEmpty()) {
            throw new BadInputException(path + " is a tuning file, since it has the key 'tune'; give it to '"
                    + Invocation.of("tune") + "'");
        }
        file.fields.values().forEach(file::read);
        return file.grid;
    }

    void read(Field field) {
        Value key = field.key();
        switch (key.text()) {
            case Grid.BUDGET -> readBudget(field);
            case Grid.INSTANCES -> instances(field).forEach(grid::addInstance);
            case Grid.VARIANTS -> items(field).forEach(this::readBlock);
            case Grid.AUDIT -> readAudit(field);
            default -> {
                if (Grid.KEYS.contains(key.text()) && !onlyHoldsAnchors(field)) {
                    yaml.scalar(key, field.value()).ifPresent(value -> grid.set(key.text(), value));
                } else if (!key.text().matches("(x-|\\.).*|\\$schema")) {
                    checkUnknown(field);
                }
            }
        }
    }

    /** A grid may keep its shared settings under a name such as {@code controls}, which is also a key. */
    private static boolean onlyHoldsAnchors(Field field) {
        return ANCHOR_HOLDERS.contains(field.key().text())
                && !(field.value() instanceof ScalarNode)
                && !YamlDocument.anchors(field.value()).isEmpty();
    }

    /** An unknown key may hold YAML anchors, unless it looks like a misspelling of a known one. */
    private void checkUnknown(Field field) {
        String key = field.key().text();
        List<String> anchors = YamlDocument.anchors(field.value());
        if (anchors.isEmpty()
                || Spelling.nearest(key, Grid.KEYS)
                        .filter(near -> !ANCHOR_HOLDERS.contains(near))
                        .isPresent()) {
            grid.errors.add(field.key(), "a grid has no key '" + key + "'; " + hint(key));
        } else if (anchors.stream().noneMatch(yaml::isUsed)) {
            warnings.accept(field.key().where() + ": " + key + " has no effect, since nothing refers to *"
                    + anchors.getFirst());
        }
    }

    private static String hint(String key) {
        if (budgetKeys().contains(key)) {
            return "write 'budget: {" + key + ": ...}'";
        }
        List<String> ofVariants = new ArrayList<>(List.of(MethodRegistry.ALGORITHM, MethodRegistry.OPPOSITION));
        ofVariants.addAll(MethodRegistry.builtIn().settingNames());
        // "control" is a setting, and also a likely slip for "controls".
        if (Spelling.nearest(key, Grid.KEYS).isPresent()) {
            return Spelling.hint(key, Grid.KEYS);
        }
        if (ofVariants.contains(key)) {
            return "it belongs in an entry under 'variants', as in 'variants: [{" + key + ": ...}]'";
        }
        if (InstanceList.KEYS.contains(key)) {
            return "it belongs in an entry under 'instances', as in 'instances: [{name: ..., " + key + ": ...}]'";
        }
        return Spelling.nearest(key, ofVariants)
                .map(setting -> "did you mean '" + setting + "', which belongs in an entry under 'variants'?")
                .orElseGet(() -> Spelling.hint(key, Grid.KEYS));
    }

    private static List<String> budgetKeys() {
        return Budget.KEYS.stream().map(Setting::name).toList();
    }

    private List<Node> items(Field field) {
        List<Node> items = YamlDocument.items(field.value());
        if (items.size() > Grid.MOST_CELLS) {
            throw new BadInputException(
                    field.key().where() + ": a list may have " + Grid.MOST_CELLS + " items at most");
        }
        if (items.isEmpty()) {
            grid.errors.add(field.key(), field.key().text() + " is an empty list");
        }
        // Aliases can make a short file stand for a huge one.
        values += items.size();
        if (values > YamlDocument.MOST_VALUES) {
            throw YamlDocument.tooManyValues(field.key().where());
        }
        return items;
    }

    private void readBudget(Field field) {
        if (field.value() instanceof MappingNode mapping
                && !yaml.fields(mapping).isEmpty()) {
            grid.replaceBudget(scalars(mapping, "a budget", budgetKeys()));
        } else {
            grid.errors.add(field.key(), "budget must name its limits, as in 'budget: {generations: 500}'");
        }
    }

    private void readAudit(Field field) {
        if (!YamlDocument.anchors(field.value()).isEmpty()) {
            checkUnknown(field);
        } else if (field.value() instanceof MappingNode mapping
                && yaml.fields(mapping).containsKey(AuditPlan.METHOD)) {
            grid.audit.putAll(scalars(mapping, "an audit", AuditPlan.KEYS));
        } else {
            grid.errors.add(
                    field.key(),
                    "audit must name a variant, as in 'audit: {method: cw}'; '" + Invocation.of("audit")
                            + "' makes such a grid for you");
        }
    }

    /** Returns the sound entries of a list of instances. */
    List<Map<String, Value>> instances(Field field) {
        List<Map<String, Value>> entries = new ArrayList<>();
        items(field).forEach(item -> readInstance(field.key(), item, entries));
        return entries;
    }

    private void readInstance(Value key, Node node, List<Map<String, Value>> entries) {
        if (node instanceof MappingNode mapping) {
            Map<String, Value> entry = scalars(mapping, "an instance", InstanceList.KEYS);
            if (!entry.containsKey(Program.COMMAND) && entry.containsKey(Grid.NAME) == entry.containsKey(Grid.FILE)) {
                grid.errors.add(yaml.at(node), "an instance needs either a name or a file, or else a command");
            } else {
                entries.add(entry);
            }
        } else if (node instanceof ScalarNode) {
            yaml.scalar(key, node).ifPresent(name -> entries.add(Map.of(Grid.NAME, name)));
        } else {
            grid.errors.add(yaml.at(node), "an instance is a name, a path or a mapping, and this is a list");
        }
    }

    private Map<String, Value> scalars(MappingNode mapping, String owner, List<String> keys) {
        Map<String, Value> scalars = new LinkedHashMap<>();
        yaml.fields(mapping).forEach((name, field) -> {
            if (keys.contains(name)
                    && ProgramEntries.LISTS.stream().map(Setting::name).anyMatch(name::equals)) {
                Optional.of(values(field))
                        .filter(items -> !items.isEmpty())
                        .ifPresent(items -> scalars.put(name, ProgramEntries.joined(items)));
            } else if (keys.contains(name)) {
                yaml.scalar(field.key(), field.value()).ifPresent(value -> scalars.put(name, value));
            } else {
                grid.errors.add(field.key(), owner + " has no key '" + name + "'; " + Spelling.hint(name, keys));
            }
        });
        return scalars;
    }

    private void readBlock(Node node) {
        if (!(node instanceof MappingNode mapping)) {
            grid.errors.add(yaml.at(node), "a variant is a mapping of settings, such as '{opposition: [none, cw]}'");
            return;
        }
        List<Grid.Factor> axes = new ArrayList<>();
        for (Field field : settings(mapping)) {
            // With a plain value, it may be a plug-in's setting of that name.
            if (field.key().text().equals(Variant.AGAINST) && field.value() instanceof MappingNode roles) {
                scalars(roles, "'against'", Variant.ROLES)
                        .forEach((role, name) -> axes.add(new Grid.Factor(
                                new Value(Grid.againstKey(role), name.origin(), name.line()), List.of(name))));
            } else {
                axes.add(new Grid.Factor(field.key(), values(field)));
            }
        }
        axes.removeIf(axis -> axis.values().isEmpty());
        grid.blocks.add(axes);
    }

    /** Returns the settings of a block, in which each of a program's parameters is one. */
    List<Field> settings(MappingNode block) {
        return yaml.fields(block).values().stream()
                .flatMap(field ->
                        ParameterText.KEYS.contains(field.key().text()) && field.value() instanceof MappingNode mapping
                                ? parameters.fields(field.key().text(), mapping).stream()
                                : Stream.of(field))
                .toList();
    }

    /** Returns the sound values of a key that takes one or a list. */
    List<Value> values(Field field) {
        String key = field.key().text();
        return (key.equals(Grid.LABEL) ? List.of(field.value()) : items(field))
                .stream()
                        .flatMap(item -> ParameterText.isParameter(key)
                                ? Stream.of(parameters.value(item))
                                : yaml.scalar(field.key(), item).stream())
                        .toList();
    }

    /** Release 1.1 had configs/findings/NAME.yaml as configs/findings-NAME.yaml, and commands that say so must keep working. */
    private static Path orMoved(Path path) {
        Path moved = path.resolveSibling(String.valueOf(path.getFileName()).replaceFirst("^findings-", "findings/"));
        return !Files.exists(path) && Files.exists(moved) ? moved : path;
    }
}
