package obbo.internal.report.grid;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import obbo.internal.experiment.store.Series;
import obbo.internal.program.Program;
import obbo.internal.search.run.Outcome;

/** Counts, for each variant, the points that its program put outside the box. */
final class ClippedPoints {
    private final Map<String, Long> clipped = new LinkedHashMap<>();
    private final Map<String, Long> evaluations = new HashMap<>();
    private final Set<String> inPython = new HashSet<>();

    void add(Series series) {
        // A control evaluates none of the opposites that it is given.
        if (series.cell().isControl()) {
            return;
        }
        if (Program.allIn(series.cell().settings()).anyMatch(Program::isPython)) {
            inPython.add(series.cell().variant());
        }
        for (Outcome run : series.outcomes().toList()) {
            clipped.merge(series.cell().variant(), Objects.requireNonNullElse(run.clipped(), 0L), Long::sum);
            evaluations.merge(series.cell().variant(), run.evaluations(), Long::sum);
        }
    }

    List<String> notes() {
        return clipped.entrySet().stream()
                .filter(variant -> variant.getValue() > 0)
                .map(variant -> String.format(
                        Locale.ROOT,
                        "%,d of the %,d points of %s lay outside the box, and were clipped to it%s.",
                        variant.getValue(),
                        evaluations.get(variant.getKey()),
                        variant.getKey(),
                        inPython.contains(variant.getKey()) ? ", as by np.clip(x, lower, upper)" : ""))
                .toList();
    }
}
