package obbo.internal.app;

import java.util.function.Consumer;
import obbo.internal.search.run.TraceRow;
import org.jspecify.annotations.Nullable;

/** Gives the sink for a run's rows, one for each generation, or null if no trace is wanted. */
public interface Tracer {
    Tracer NONE = (id, ofProgram) -> null;

    @Nullable
    Consumer<TraceRow> of(String id, boolean ofProgram);
}
