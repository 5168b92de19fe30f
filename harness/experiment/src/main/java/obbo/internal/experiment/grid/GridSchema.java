package obbo.internal.experiment.grid;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import obbo.api.search.Setting;
import obbo.internal.experiment.plan.AuditPlan;
import obbo.internal.experiment.plan.Json;
import obbo.internal.experiment.plan.Variant;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.catalog.InstanceOption;
import obbo.internal.problems.util.Numbers;
import obbo.internal.program.ParameterText;
import obbo.internal.program.Program;
import obbo.internal.search.run.Budget;
import obbo.internal.search.runner.MethodRegistry;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The JSON Schema of a grid file, made from the settings' declarations. */
public final class GridSchema {
    private GridSchema() {}

    public static String of(MethodRegistry methods) {
        ObjectNode root = node().put("$schema", "http://json-schema.org/draft-07/schema#");
        root.put("title", "obbo grid").putArray("required").add(Grid.INSTANCES);
        ObjectNode keys = closedObject(root);
        root.putObject("patternProperties").putObject("^(x-|\\.|\\$schema$)");
        keys.set(Grid.NAME, text("The experiment's name; by default the file's."));
        Grid.SETTINGS.forEach(setting -> keys.set(setting.name(), of(List.of(setting))));
        ObjectNode budget = keys.putObject(Grid.BUDGET).put("description", "The first limit reached ends a run.");
        ObjectNode limits = closedObject(budget);
        budget.set("anyOf", requiring("generations", "evaluations", Budget.PER_DIMENSION, "seconds"));
        Budget.KEYS.forEach(key -> limits.set(key.name(), of(List.of(key))));
        ObjectNode definitions = root.putObject("definitions");
        keys.set(Grid.INSTANCES, oneOrMore(definitions, "instance", instance()));
        keys.set(Grid.VARIANTS, oneOrMore(definitions, "variant", variant(methods, definitions)));
        keys.set(
                Grid.BASELINE,
                text("The variant that the others are compared with; by default the first, or the first twin."));
        ObjectNode audit =
                keys.putObject(Grid.AUDIT).put("description", "The variants of an audit, as 'obbo audit' writes them.");
        ObjectNode roles = closedObject(audit);
        audit.putArray("required").add(AuditPlan.METHOD);
        AuditPlan.KEYS.forEach(key -> roles.set(key, text("A variant's name.")));
        return Json.pretty(root);
    }

    private static ObjectNode instance() {
        ObjectNode entry = node();
        ObjectNode keys = closedObject(entry);
        entry.set("oneOf", requiring(Grid.NAME, Grid.FILE, Program.COMMAND));
        ProgramEntries.SINGLES.forEach(setting -> keys.set(setting.name(), of(List.of(setting))));
        ProgramEntries.LISTS.forEach(setting -> keys.putObject(setting.name())
                .put("description", setting.meaning())
                .putArray("type")
                .add("array")
                .add("string")
                .add("number"));
        keys.set(Grid.NAME, text("A name in the catalog, a path or a glob."));
        keys.set(Grid.FILE, text("A path or a glob, relative to the grid file."));
        keys.set(Grid.LABEL, text("The instance's name in the results."));
        keys.set(Grid.BEST_KNOWN.name(), of(List.of(Grid.BEST_KNOWN)));
        for (InstanceOption option : Catalog.OPTIONS) {
            ObjectNode key = keys.putObject(option.name()).put("description", option.meaning());
            if (!option.values().isEmpty()) {
                addWords(key, option.values());
            }
        }
        ObjectNode either = node();
        either.putArray("anyOf").add(node().put("type", "string")).add(entry);
        return either;
    }

    private static ObjectNode variant(MethodRegistry methods, ObjectNode definitions) {
        List<Setting> all = new ArrayList<>(List.of(methods.algorithmKey(), methods.oppositionKey()));
        methods.algorithms().forEach(algorithm -> all.addAll(MethodRegistry.settingsOf(algorithm)));
        methods.oppositions().forEach(opposition -> all.addAll(MethodRegistry.settingsOf(opposition)));
        Map<String, List<Setting>> byName = new LinkedHashMap<>();
        all.forEach(setting -> byName.computeIfAbsent(setting.name(), name -> new ArrayList<>())
                .add(setting));
        ObjectNode variant = node();
        ObjectNode keys = closedObject(variant);
        keys.set(Grid.LABEL, text("The variant's name in the results."));
        ObjectNode roles = closedObject(keys.putObject(Variant.AGAINST)
                .put("description", "The variant's twin and control, where obbo cannot know them."));
        Variant.ROLES.forEach(role -> roles.set(role, text("A variant's name.")));
        ParameterText.KEYS.forEach(key -> keys.putObject(key)
                .put("type", "object")
                .put("description", "What a program or a Python function is told."));
        variant.putObject("patternProperties").putObject("^(protocol|opposition-(command|files|directory|timeout))$");
        byName.forEach((name, settings) -> keys.set(
                name,
                oneOrMore(definitions, name, of(settings))
                        .put("description", settings.getFirst().meaning())));
        return variant;
    }

    /** Returns a schema for whatever any of the settings of one name allows. */
    private static ObjectNode of(List<Setting> settings) {
        List<ObjectNode> choices = new ArrayList<>();
        for (Setting setting : settings) {
            Setting.Range range = setting.range();
            if (range != null) {
                choices.add(node().put("type", range.whole() ? "integer" : "number")
                        .put(range.minExcluded() ? "exclusiveMinimum" : "minimum", number(range.min()))
                        .put("maximum", number(range.max())));
                // YAML 1.2 reads 200_000 as text, and YAML 1.1 does so with 2e5.
                choices.add(node().put("type", "string").put("pattern", "^[-+]?[0-9.]+[_eE][-+_.0-9eE]+$"));
            }
            if (!setting.words().isEmpty()) {
                choices.add(addWords(node(), setting.words()));
            } else if (range == null) {
                choices.add(text("It is " + setting.allowed() + "."));
            }
        }
        ObjectNode schema = node().put("description", settings.getFirst().meaning());
        if (List.of(MethodRegistry.ALGORITHM, MethodRegistry.OPPOSITION)
                .contains(settings.getFirst().name())) {
            choices.add(node().put("type", "string").put("pattern", "^(external|(.+\\.py|mealpy|pymoo):.+)$"));
        }
        schema.putArray("anyOf").addAll(choices.stream().distinct().toList());
        return schema;
    }

    private static ObjectNode addWords(ObjectNode schema, List<String> words) {
        ArrayNode values = schema.putArray("enum");
        for (String word : words) {
            if (word.equals("true") || word.equals("false")) {
                values.add(Boolean.parseBoolean(word));
            } else {
                values.add(word);
            }
        }
        return schema;
    }

    private static ObjectNode oneOrMore(ObjectNode definitions, String name, ObjectNode schema) {
        definitions.set(name, schema);
        ObjectNode one = node().put("$ref", "#/definitions/" + name);
        ObjectNode either = node();
        either.putArray("anyOf")
                .add(one)
                .add(node().put("type", "array").put("minItems", 1).set("items", one));
        return either;
    }

    /** Returns a schema for each key, which requires that key. */
    private static ArrayNode requiring(String... keys) {
        ArrayNode schemas = Json.MAPPER.createArrayNode();
        for (String key : keys) {
            schemas.addObject().putArray("required").add(key);
        }
        return schemas;
    }

    private static ObjectNode closedObject(ObjectNode schema) {
        return schema.put("type", "object").put("additionalProperties", false).putObject("properties");
    }

    private static ObjectNode text(String description) {
        ObjectNode schema = node().put("description", description);
        schema.putArray("type").add("string").add("number").add("boolean");
        return schema;
    }

    private static BigDecimal number(double value) {
        return new BigDecimal(Numbers.exact(value));
    }

    private static ObjectNode node() {
        return Json.MAPPER.createObjectNode();
    }
}
