package obbo.internal.experiment.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import obbo.api.problem.BadInputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * YAML as nodes with their lines. Data binding would lose the lines, read an alias as its name and let a repeated key
 * win. Merge keys are resolved here, so that a repeated key is still seen beside one.
 */
final class YamlDocument {
    static final int MOST_BYTES = 8 << 20;
    static final int MOST_VALUES = 1_000_000;
    static final int MOST_DEPTH = 32;
    private static final int MOST_ALIASES = 10_000;
    private static final int MOST_KEYS = 500;
    private static final Pattern AROUND_VALUE =
            Pattern.compile("(?m)^[\\h-]*+(?:[\\w<-]++\\h*+:\\h*+)?|(?<!\\h)\\h++$");

    /** An entry of a mapping. Its key is in lower case. */
    record Field(Value key, Node value) {}

    private final String origin;
    private final ValidationErrors errors;
    private final IdentityHashMap<Node, Map<String, Field>> resolved = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Map<String, Field>> resolvedAsWritten = new IdentityHashMap<>();
    private final Set<String> usedAnchors = new HashSet<>();

    YamlDocument(String origin, ValidationErrors errors) {
        this.origin = origin;
        this.errors = errors;
    }

    Optional<Node> parse(String written) {
        // Text pasted from a page has no-break spaces, which look like spaces and mean otherwise to YAML.
        String text =
                AROUND_VALUE.matcher(written).replaceAll(part -> part.group().replace('\u00a0', ' '));
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(2 * MOST_BYTES)
                .setBufferSize(text.length() + 1)
                .setMaxAliasesForCollections(MOST_ALIASES)
                .build();
        try {
            checkLimits(text, settings);
            return onlyDocument(new Compose(settings).composeAllFromString(text));
        } catch (MarkedYamlEngineException e) {
            int line = lineOf(e.getProblemMark());
            int since = lineOf(e.getContextMark());
            String source = text.lines().skip(line - 1L).findFirst().orElse("").strip();
            throw new BadInputException(
                    origin + ":" + line + ": this is not valid YAML: "
                            + (e.getContext() == null || e.getContext().isEmpty()
                                    ? ""
                                    : e.getContext() + (since < line ? " from line " + since : "") + ", ")
                            + e.getProblem()
                            + (source.isEmpty()
                                    ? ""
                                    : ", in '" + source.substring(0, Math.min(80, source.length())) + "'")
                            + ". " + advice(e, source),
                    e);
        } catch (ReaderException e) {
            throw new BadInputException(
                    String.format(
                            Locale.ROOT,
                            "%s holds the character U+%04X, which YAML does not allow; save it as plain text",
                            origin,
                            e.getCodePoint()),
                    e);
        } catch (YamlEngineException | NumberFormatException e) {
            throw new BadInputException(origin + " is not valid YAML: " + e.getMessage(), e);
        }
    }

    /** A stray {@code ---} starts an empty document, which does no harm. */
    private Optional<Node> onlyDocument(Iterable<Node> documents) {
        List<Node> filled = StreamSupport.stream(documents.spliterator(), false)
                .filter(node ->
                        !(node instanceof ScalarNode) || !at(node).text().isEmpty())
                .limit(2)
                .toList();
        if (filled.size() > 1) {
            throw new BadInputException(at(filled.getLast()).where()
                    + ": a second grid starts after ---; give each grid a file of its own");
        }
        return filled.stream().findFirst();
    }

    private static String advice(MarkedYamlEngineException e, String source) {
        if ((e.getContext() + e.getProblem()).contains("alias")) {
            return "Put a glob in quotes, as in '*.tsp', and define an anchor with & before it is used";
        }
        return source.contains("\\")
                ? "Write a path with / or in single quotes"
                : "Indent with spaces, put a space after each colon, and start other text with #";
    }

    static BadInputException tooManyValues(String where) {
        return new BadInputException(where + ": a grid may hold " + MOST_VALUES + " values at most");
    }

    /** The composer recurses and keeps every node, so depth and size are checked on the flat stream of events first. */
    private void checkLimits(String text, LoadSettings settings) {
        int depth = 0;
        int aliases = 0;
        int values = 0;
        for (Event event : new Parse(settings).parseString(text)) {
            switch (event.getEventId()) {
                case MappingStart, SequenceStart -> depth++;
                case MappingEnd, SequenceEnd -> depth--;
                case Alias -> {
                    aliases++;
                    usedAnchors.add(((AliasEvent) event).getAlias().getValue());
                }
                case Scalar -> values++;
                default -> {}
            }
            if (values > MOST_VALUES) {
                throw tooManyValues(origin + ":" + lineOf(event.getStartMark()));
            }
            if (depth > MOST_DEPTH || aliases > MOST_ALIASES) {
                throw new BadInputException(origin + ":" + lineOf(event.getStartMark()) + ": a grid may nest "
                        + MOST_DEPTH + " deep and use " + MOST_ALIASES + " aliases, and this one goes past that");
            }
        }
    }

    private static int lineOf(Optional<Mark> mark) {
        return mark.map(at -> at.getLine() + 1).orElse(1);
    }

    Value at(Node node) {
        return new Value(
                node instanceof ScalarNode scalar ? scalar.getValue().strip() : "",
                origin,
                lineOf(node.getStartMark()));
    }

    /** Returns the one value of a key, or notes that it has none or several. */
    Optional<Value> scalar(Value key, Node node) {
        if (node instanceof ScalarNode && !at(node).text().isEmpty()) {
            return Optional.of(at(node));
        }
        errors.add(key, key.text() + (node instanceof ScalarNode ? " has no value" : " takes a single value here"));
        return Optional.empty();
    }

    /** Returns a list's items. Anything else stands for a list of itself. */
    static List<Node> items(Node node) {
        return node instanceof SequenceNode list ? list.getValue() : List.of(node);
    }

    /** Returns the anchors on a node and on what it holds directly. */
    static List<String> anchors(Node node) {
        Stream<Node> held = node instanceof MappingNode mapping
                ? mapping.getValue().stream().map(NodeTuple::getValueNode)
                : items(node).stream();
        return Stream.concat(Stream.of(node), held)
                .flatMap(each -> each.getAnchor().stream())
                .map(Anchor::getValue)
                .toList();
    }

    boolean isUsed(String anchor) {
        return usedAnchors.contains(anchor);
    }

    Map<String, Field> fields(MappingNode mapping) {
        return fields(mapping, 0, false);
    }

    /** Returns the entries with their keys in the case in which they were written. */
    Map<String, Field> fieldsAsWritten(MappingNode mapping) {
        return fields(mapping, 0, true);
    }

    private Map<String, Field> fields(MappingNode mapping, int depth, boolean asWritten) {
        IdentityHashMap<Node, Map<String, Field>> done = asWritten ? resolvedAsWritten : resolved;
        Map<String, Field> known = done.get(mapping);
        if (known != null) {
            return known;
        }
        if (depth > MOST_DEPTH) {
            throw new BadInputException(at(mapping).where() + ": this merges itself, or merges nest too deep");
        }
        Map<String, Field> own = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Value written = at(tuple.getKeyNode());
            Value key = asWritten ? written : written.withText(written.text().toLowerCase(Locale.ROOT));
            if (key.text().equals("<<")) {
                merged.addAll(items(tuple.getValueNode()));
                continue;
            }
            if (key.text().matches("\\d+") && at(tuple.getValueNode()).text().isEmpty() && !own.isEmpty()) {
                errors.add(
                        key,
                        "the comma before '" + key.text()
                                + "' ends a value; write a number with a decimal point and no thousands separator");
                continue;
            }
            Field first = own.putIfAbsent(key.text(), new Field(key, tuple.getValueNode()));
            if (first != null) {
                errors.add(
                        key,
                        "'" + key.text() + "' is given twice, in lines "
                                + first.key().line() + " and " + key.line() + "; keep one");
            }
        }
        Map<String, Field> all = new LinkedHashMap<>();
        for (Node node : merged) {
            if (node instanceof MappingNode other) {
                fields(other, depth + 1, asWritten).forEach(all::putIfAbsent);
            } else {
                errors.add(at(node), "<< must be given a mapping, such as *defaults");
            }
        }
        all.putAll(own);
        if (all.size() > MOST_KEYS) {
            throw new BadInputException(at(mapping).where() + ": a mapping may have " + MOST_KEYS + " keys at most");
        }
        done.put(mapping, all);
        return all;
    }
}
