package obbo.internal.report.imported;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.TextFiles;

/** The curves in a .dat file of IOHprofiler or COCO. Each run begins with a line of headings. A missing file has none. */
final class DataFile {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");
    private static final List<String> VALUE_HEADINGS = List.of("raw_y", "\"best-so-far f(x)\"");

    /** A value that says that the run has no solution yet, or that an evaluation failed. */
    private static final Pattern NO_VALUE = Pattern.compile("(?i)[-+]?(inf|infinity|nan|none)");

    /** COCO's third column is the least distance from the optimum so far. */
    private static final int COCO_COLUMN = 2;

    final List<NavigableMap<Long, Double>> curves;
    final Set<String> ignored = new LinkedHashSet<>();
    boolean coco;

    DataFile(Path file) {
        curves = read(file);
        // COCO's .dat has a line for each target that was hit, so only the .tdat is sure to have the last value.
        List<NavigableMap<Long, Double>> timed =
                coco ? read(Path.of(file.toString().replaceFirst("dat$", "tdat"))) : List.of();
        for (int i = 0; timed.size() == curves.size() && i < timed.size(); i++) {
            curves.get(i).putAll(timed.get(i));
        }
    }

    private List<NavigableMap<Long, Double>> read(Path file) {
        Input input = new Input(file, Map.of());
        List<NavigableMap<Long, Double>> found = new ArrayList<>();
        int column = -1;
        int line = 0;
        for (Iterator<String> lines =
                        (Files.exists(file) ? TextFiles.read(file) : "").lines().iterator();
                lines.hasNext(); ) {
            String text = lines.next().strip();
            line++;
            if (text.isEmpty()) {
                continue;
            }
            List<String> words =
                    WORD.matcher(text).results().map(MatchResult::group).toList();
            boolean headings = !Character.isDigit(text.charAt(0));
            if (headings) {
                column = column(words);
                found.add(new TreeMap<>());
            }
            if (column < 0) {
                throw input.error(
                        line, "expected IOHprofiler's headings, with one of " + String.join(" or ", VALUE_HEADINGS));
            }
            String cell = column < words.size() ? words.get(column) : "";
            if (!headings && !NO_VALUE.matcher(cell).matches()) {
                double evaluations = Decimals.parse(words.getFirst());
                double value = Decimals.parse(cell);
                if (!Decimals.isWhole(evaluations) || Double.isNaN(value)) {
                    throw input.error(
                            line, "expected an evaluation and a finite value, but found " + Input.quote(text));
                }
                found.getLast().put((long) evaluations, value + 0.0);
            }
        }
        return found;
    }

    private int column(List<String> headings) {
        if (headings.getFirst().startsWith("%")) {
            coco = true;
            return COCO_COLUMN;
        }
        int column = VALUE_HEADINGS.stream().mapToInt(headings::indexOf).max().orElseThrow();
        IntStream.range(1, headings.size())
                .filter(other -> other != column)
                .forEach(other -> ignored.add(headings.get(other).replace("\"", "")));
        return column;
    }
}
