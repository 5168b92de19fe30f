package obbo.internal.report.results;

import java.util.Collections;
import java.util.List;
import obbo.api.problem.BestKnown;
import org.jspecify.annotations.Nullable;

/**
 * The runs on one instance.
 *
 * @param cells for each variant of the design, its runs, which may be none
 * @param failures for each variant, its runs that failed. Those that were not made yet are not among them.
 * @param target the value at which a run ends as a success, if there is one
 */
public record InstanceResults(
        String name,
        @Nullable BestKnown bestKnown,
        Scale scale,
        List<List<Observation>> cells,
        List<List<FailedRun>> failures,
        @Nullable Double target) {

    /** A run that ended with no value. Its seed is null if it is not known. */
    public record FailedRun(@Nullable String seed) {}

    public InstanceResults(String name, @Nullable BestKnown bestKnown, Scale scale, List<List<Observation>> cells) {
        this(name, bestKnown, scale, cells, Collections.nCopies(cells.size(), List.of()), null);
    }

    private boolean succeeded(Observation run) {
        return target != null && (scale.maximized() ? run.value() >= target : run.value() <= target);
    }

    /** Returns how many of some runs reached the target. */
    public int successes(List<Observation> runs) {
        return (int) runs.stream().filter(this::succeeded).count();
    }
}
