package obbo.internal.app;

import java.nio.file.Path;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.schedule.Shard;
import obbo.internal.experiment.schedule.Workers;
import obbo.internal.problems.util.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a grid is run. None of this changes a result.
 *
 * @param out the result folder, or null for {@code out/NAME}
 * @param fresh whether to make every run anew
 * @param failFast whether to stop at the first failure
 * @param skipMissing whether to leave out instances that cannot be found
 */
public record Execution(
        @Nullable Path out, Workers workers, Shard shard, boolean fresh, boolean failFast, boolean skipMissing) {
    /** Returns the execution of a whole grid. */
    public static Execution of(@Nullable Path out, Workers workers, boolean fresh) {
        return new Execution(out, workers, Shard.WHOLE, fresh, false, false);
    }

    Path folderOf(Plan plan) {
        return out != null ? out : Path.of("out", FileNames.safe(plan.name()));
    }
}
