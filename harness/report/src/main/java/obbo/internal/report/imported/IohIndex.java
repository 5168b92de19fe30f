package obbo.internal.report.imported;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import obbo.internal.experiment.plan.Json;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.TextFiles;
import obbo.internal.problems.util.Numbers;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * One algorithm's runs on one function and dimension, as an index of IOHprofiler or COCO describes them.
 *
 * @param maximized null if the index does not say, as the oldest do not
 * @param data the file of their curves
 */
record IohIndex(
        Input input,
        String algorithm,
        long function,
        String name,
        long dimension,
        @Nullable Boolean maximized,
        Path data,
        List<IndexedRun> runs) {

    /** What IOHexperimenter and COCO call an algorithm that was given no name. */
    private static final List<String> UNNAMED = List.of("algorithm_name", "ALG");

    private static final Pattern FIELD = Pattern.compile("(\\w+) *= *(?:\"([^\"]*)\"|'([^']*)'|([^,]*))");
    /** IOHexperimenter writes these bare, which JSON does not allow. */
    private static final Pattern NO_NUMBER = Pattern.compile("((?:\":|[\\[,])\\s*)-?(?:nan|inf|None)(?=\\s*[,\\]}])");

    private static final Pattern INFO_RUN = Pattern.compile("\\d+ *: *(\\d{1,18}) *\\| *([^,;\\s]+)");

    /** A run's length, and its best value with the evaluation that found it. The value is NaN if it is not given. */
    record IndexedRun(long evaluations, long bestAt, double best) {}

    /** Reads a .json index, or the .info index of COCO and of IOHexperimenter's earlier versions. Any other JSON gives nothing. */
    static List<IohIndex> read(Path file) {
        Input input = new Input(file, Map.of());
        String text = TextFiles.read(file);
        return file.toString().endsWith(".info") ? ofInfo(text, file, input) : ofJson(text, file, input);
    }

    private static List<IohIndex> ofJson(String text, Path file, Input input) {
        if (!text.contains("\"scenarios\"")
                && !String.valueOf(file.getFileName()).startsWith("IOHprofiler")) {
            return List.of();
        }
        try {
            JsonNode root = Json.MAPPER.readTree(NO_NUMBER.matcher(text).replaceAll("$1null"));
            List<IohIndex> indexes = new ArrayList<>();
            for (JsonNode scenario : root.required("scenarios")) {
                List<IndexedRun> runs = scenario.required("runs")
                        .valueStream()
                        .map(run -> new IndexedRun(
                                run.required("evals").asLong(),
                                run.at("/best/evals").asLong(0),
                                run.at("/best/y").isNumber() ? run.at("/best/y").asDouble() : Double.NaN))
                        .toList();
                long id = root.required("function_id").asLong();
                String name = root.path("function_name").asString("");
                indexes.add(new IohIndex(
                        input,
                        algorithm(root.required("algorithm").required("name").asString(), file),
                        id,
                        root.path("suite").asString("").equals("obbo") ? name : ("f" + id + " " + name).strip(),
                        scenario.required("dimension").asLong(),
                        root.has("maximization") ? root.path("maximization").asBoolean() : null,
                        beside(file, scenario.required("path").asString(), input),
                        runs));
            }
            return indexes;
        } catch (JacksonException e) {
            throw input.error("this is no whole IOHprofiler index: " + e.getOriginalMessage());
        }
    }

    /** Each block is a line of fields, a comment, and the data file's name with an entry for each run. */
    private static List<IohIndex> ofInfo(String text, Path file, Input input) {
        if (text.contains("bbob-biobj") || text.contains("indicator = 'hyp'")) {
            throw input.error(
                    "this is COCO's bbob-biobj, which logs an indicator of two objectives; obbo reads its suites of one objective");
        }
        List<IohIndex> indexes = new ArrayList<>();
        for (String block : text.split("(?m)^(?=.*\\bfuncId *=)")) {
            List<String> lines = block.lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("%"))
                    .toList();
            if (lines.size() < 2 || !lines.getFirst().contains("funcId")) {
                continue;
            }
            Map<String, String> fields = new HashMap<>();
            FIELD.matcher(lines.getFirst())
                    .results()
                    .forEach(field -> fields.put(
                            field.group(1),
                            ObjectUtils.firstNonNull(field.group(2), field.group(3), field.group(4), "")
                                    .strip()));
            String id = field(fields, "funcId", input);
            String direction = fields.get("maximization");
            List<IndexedRun> runs = INFO_RUN.matcher(String.join(" ", lines.subList(1, lines.size())))
                    .results()
                    .map(run -> new IndexedRun(Long.parseLong(run.group(1)), 0, Decimals.parse(run.group(2))))
                    .toList();
            indexes.add(new IohIndex(
                    input,
                    algorithm(field(fields, "algId", input), file),
                    Numbers.parse(id).map(BigDecimal::longValue).orElse(0L),
                    ("f" + id + " " + fields.getOrDefault("funcName", "")).strip(),
                    Numbers.parse(field(fields, "DIM", input))
                            .map(BigDecimal::longValue)
                            .orElse(0L),
                    direction == null
                            ? null
                            : direction.toUpperCase(Locale.ROOT).startsWith("T"),
                    beside(file, lines.get(1).replaceFirst(",.*", "").strip(), input),
                    runs));
        }
        return indexes;
    }

    private static String field(Map<String, String> fields, String name, Input input) {
        String value = fields.get(name);
        if (value == null) {
            throw input.error("this is no whole IOHprofiler index: it has no " + name);
        }
        return value;
    }

    private static String algorithm(String name, Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        return (name.isBlank() || UNNAMED.contains(name)) && folder != null
                ? String.valueOf(folder.getFileName())
                : name;
    }

    private static Path beside(Path index, String relative, Input input) {
        Path path = Path.of(relative.replace('\\', '/')).normalize();
        if (path.isAbsolute() || path.startsWith("..")) {
            throw input.error("its data file " + Input.quote(relative) + " lies outside its folder");
        }
        return index.resolveSibling(path);
    }
}
