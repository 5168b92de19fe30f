package obbo.internal.experiment.grid;

import java.util.List;
import obbo.internal.experiment.grid.YamlDocument.Field;
import obbo.internal.program.ParameterText;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads a program's parameters from YAML. Unlike other settings they keep their types, and their keys keep their case. */
final class ParameterValues {
    private final YamlDocument yaml;
    private int values;

    ParameterValues(YamlDocument yaml) {
        this.yaml = yaml;
    }

    /** Returns the entries under {@code parameters}, with the keys that they have as settings. */
    List<Field> fields(String key, MappingNode parameters) {
        return yaml.fieldsAsWritten(parameters).values().stream()
                .map(field ->
                        new Field(field.key().withText(key + "." + field.key().text()), field.value()))
                .toList();
    }

    Value value(Node node) {
        return yaml.at(node).withText(ParameterText.text(json(node, 0)));
    }

    private JsonNode json(Node node, int depth) {
        // Aliases can make a short file stand for a huge one, or for one without end.
        values++;
        if (values > YamlDocument.MOST_VALUES || depth > YamlDocument.MOST_DEPTH) {
            throw YamlDocument.tooManyValues(yaml.at(node).where());
        }
        if (node instanceof MappingNode mapping) {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            yaml.fieldsAsWritten(mapping).forEach((key, field) -> object.set(key, json(field.value(), depth + 1)));
            return object;
        }
        if (node instanceof ScalarNode scalar) {
            return scalar.isPlain()
                    ? ParameterText.typed(scalar.getValue())
                    : JsonNodeFactory.instance.stringNode(scalar.getValue());
        }
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        YamlDocument.items(node).forEach(item -> array.add(json(item, depth + 1)));
        return array;
    }
}
