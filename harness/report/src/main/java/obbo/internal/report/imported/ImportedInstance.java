package obbo.internal.report.imported;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;
import org.jspecify.annotations.Nullable;

/** What the files say of one instance. */
final class ImportedInstance {
    final String name;

    /** Its dimension as written, or an empty text. */
    final String dimension;

    final Map<String, ImportedCell> cells = new HashMap<>();
    private @Nullable Double optimum;
    private @Nullable Boolean maximized;

    /** Whether the values are measured from the optimum already. */
    boolean errors;

    /** Whether the values are percentages of the optimum, which then has no more to say. */
    boolean gaps;

    ImportedInstance(String name, String dimension) {
        this.name = name;
        this.dimension = dimension;
    }

    void setOptimum(double value, ImportedRun.Place place) {
        if (optimum != null && optimum != value) {
            throw place.error("the optimum of " + Input.quote(name) + " is " + Numbers.exact(value) + " here, but "
                    + Numbers.exact(optimum) + " before; an instance has one optimum");
        }
        optimum = value;
    }

    void setMaximized(boolean value, ImportedRun.Place place) {
        if (maximized != null && maximized != value) {
            throw place.error(Input.quote(name) + " is maximised in one file and minimised in another");
        }
        maximized = value;
    }

    @Nullable
    Double optimum(ImportOptions options) {
        if (gaps) {
            return options.optimum();
        }
        return errors ? Double.valueOf(0) : optimum != null ? optimum : options.optimum();
    }

    boolean hasDirection() {
        return maximized != null;
    }

    boolean isMaximized(ImportOptions options) {
        if (options.maximize() && (errors || Boolean.FALSE.equals(maximized))) {
            throw new BadInputException(
                    "the files say that lower is better on " + Input.quote(name) + "; leave out --maximize");
        }
        return options.maximize() || Boolean.TRUE.equals(maximized);
    }

    Stream<ImportedRun> runs() {
        return cells.values().stream().flatMap(cell -> cell.runs().stream());
    }
}
