package obbo.internal.search.run;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Who looks on at a run. Looking changes nothing in it.
 *
 * @param begun gets the run before it begins, to read its clock or its best solution later
 * @param trace gets a row for each generation
 */
public record Watcher(
        Consumer<RunContext<?>> begun, @Nullable Consumer<TraceRow> trace) {
    public static final Watcher NONE = tracing(null);

    public static Watcher tracing(@Nullable Consumer<TraceRow> trace) {
        return new Watcher(run -> {}, trace);
    }
}
