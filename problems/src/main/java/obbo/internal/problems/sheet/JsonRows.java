package obbo.internal.problems.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.text.Input;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;

/** Turns JSON into rows, which are then read as a table's are. */
public record JsonRows(Input input) {
    private static final int DEEPEST = 50;
    private static final int MOST_KEYS = 200;

    /** Python writes Infinity, and people paste its lists with their single quotes. */
    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .build())
                    .build())
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private static final String SHAPES =
            "give a list of points such as [[0, 0], [3, 4]] or [{\"x\": 0, \"y\": 0}, ...], a list of a matrix's rows, or GeoJSON";

    public static Rows of(String text, Input input) {
        JsonRows reader = new JsonRows(input);
        JsonNode root = reader.parse(text.contains("```") ? text.replaceAll("(?m)^```\\w*$", "") : text);
        input.numberBy("item");
        if (GeoJson.recognises(root)) {
            return GeoJson.rows(root, input);
        }
        return root.isArray() ? reader.ofList(root, List.of()) : reader.ofObject(root);
    }

    /** Several values, as in JSON Lines or in rows that were cut out of a list, are taken as one list. */
    private JsonNode parse(String text) {
        try {
            return parseValues(text);
        } catch (StreamConstraintsException e) {
            throw input.error(
                    "this JSON is nested more than " + DEEPEST + " levels deep, or has an overlong value; " + SHAPES);
        } catch (JacksonException fault) {
            try {
                return parseValues("[" + text + "]");
            } catch (JacksonException e) {
                int line = fault.getLocation() == null
                        ? 0
                        : Math.max(0, fault.getLocation().getLineNr());
                throw input.error(
                        line,
                        "this JSON is damaged or cut short: "
                                + String.valueOf(fault.getOriginalMessage())
                                        .split("[(\\n]", -1)[0]
                                        .strip());
            }
        }
    }

    private static JsonNode parseValues(String text) {
        ArrayNode values = MAPPER.createArrayNode();
        try (JsonParser parser = MAPPER.createParser(text)) {
            while (parser.nextToken() != null) {
                JsonNode value = MAPPER.readTree(parser);
                values.add(value);
            }
        }
        return values.size() == 1 ? values.get(0) : values;
    }

    private Rows ofObject(JsonNode object) {
        List<String> keys = List.copyOf(object.propertyNames());
        List<String> tables = keys.stream()
                .filter(key ->
                        object.get(key).isArray() && object.get(key).path(0).isContainer())
                .toList();
        List<String> nested =
                keys.stream().filter(key -> object.get(key).isContainer()).toList();
        if (tables.size() == 1
                && keys.stream().filter(key -> object.get(key).isArray()).count() == 1) {
            String key = tables.getFirst();
            return ofList(object.get(key), key.matches("(?i)edges|links") ? List.of("source", "target") : List.of());
        }
        if (nested.size() == 1 && object.get(nested.getFirst()).isObject()) {
            return ofObject(object.get(nested.getFirst()));
        }
        if (!tables.isEmpty() || nested.size() < Math.max(2, keys.size())) {
            throw input.error("cannot tell which part of this JSON object is the instance; " + SHAPES);
        }
        Row header = Row.tidied(0, keys);
        // Vertices may have the names x and y too, but a list of columns is short and its columns are equally long.
        boolean columns = keys.size() <= MOST_KEYS
                && (Column.namesPoints(header) || Column.namesEdges(header))
                && object.valueStream().mapToInt(JsonNode::size).distinct().count() == 1;
        List<JsonNode> members = List.copyOf(object.values());
        return columns ? ofColumns(keys, members) : ofItems(members, keys, List.of());
    }

    /** Reads {@code {"x": [...], "y": [...]}}, and the same with an object a column, as pandas writes it. */
    private Rows ofColumns(List<String> keys, List<JsonNode> members) {
        List<List<JsonNode>> columns =
                members.stream().map(member -> List.copyOf(member.values())).toList();
        return rows(
                keys,
                columns.getFirst().size(),
                item -> columns.stream()
                        .map(column -> cell(column.get(item), item))
                        .toList(),
                input);
    }

    private Rows ofList(JsonNode list, List<String> header) {
        return ofItems(List.copyOf(list.values()), List.of(), header);
    }

    /**
     * Reads lists or objects, each as a row.
     *
     * @param names the items' keys, which make a first column; empty for the items of a list
     * @param header that of items which are lists
     */
    private Rows ofItems(List<JsonNode> items, List<String> names, List<String> header) {
        boolean lists = items.stream().allMatch(JsonNode::isArray);
        if (items.isEmpty() || !(lists || items.stream().allMatch(JsonNode::isObject))) {
            throw input.error("this JSON is no list of lists and no list of objects; " + SHAPES);
        }
        List<String> keys = lists ? List.of() : keysOf(items);
        List<String> headings = lists
                ? header
                : Stream.concat(names.isEmpty() ? Stream.empty() : Stream.of("name"), keys.stream())
                        .toList();
        return rows(
                headings,
                items.size(),
                item -> {
                    List<String> cells = new ArrayList<>(names.isEmpty() ? List.of() : List.of(names.get(item)));
                    if (lists) {
                        items.get(item).forEach(value -> cells.add(cell(value, item)));
                    } else {
                        Map<String, JsonNode> fields = fields(items.get(item));
                        keys.forEach(key -> cells.add(fields.containsKey(key) ? cell(fields.get(key), item) : ""));
                    }
                    return cells;
                },
                input);
    }

    /** The keys are bounded, since items that each had their own would make a table of the file's size squared. */
    private List<String> keysOf(List<JsonNode> objects) {
        Set<String> keys = new LinkedHashSet<>();
        int most = Math.max(
                MOST_KEYS, objects.stream().mapToInt(JsonNode::size).min().orElseThrow() + 1);
        for (JsonNode object : objects) {
            keys.addAll(fields(object).keySet());
            input.within(keys.size(), 0, most, "different keys");
        }
        return List.copyOf(keys);
    }

    /** Returns an object's values, with those of inner objects under keys such as {@code location.lat}. */
    private static Map<String, JsonNode> fields(JsonNode object) {
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        object.forEachEntry((key, value) -> {
            if (value.isObject()) {
                fields(value).forEach((inner, leaf) -> fields.put(key + "." + inner, leaf));
            } else {
                fields.put(key, value);
            }
        });
        return fields;
    }

    /** A list in a cell's place is spelled "1, 2", as a spreadsheet would hold a pair of coordinates. */
    private String cell(JsonNode value, int item) {
        if (value.isObject() || value.valueStream().anyMatch(JsonNode::isContainer)) {
            throw input.error(item + 1, "this item is nested too deeply to be a row of a table; " + SHAPES);
        }
        return value.isArray()
                ? value.valueStream().map(JsonRows::text).collect(Collectors.joining(", "))
                : text(value);
    }

    static String text(JsonNode scalar) {
        return scalar.isNull() || !scalar.isValueNode() ? "" : scalar.asString();
    }

    static Rows rows(List<String> header, int count, IntFunction<List<String>> cells, Input input) {
        return Rows.ofRecords(
                header,
                () -> IntStream.range(0, count).mapToObj(item -> {
                    Row row = Row.tidied(item + 1, cells.apply(item));
                    if (row.width() == 0) {
                        throw input.error(item + 1, "this item is empty; fill it in or remove it");
                    }
                    return row;
                }),
                input);
    }
}
