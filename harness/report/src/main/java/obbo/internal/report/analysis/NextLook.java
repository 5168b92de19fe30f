package obbo.internal.report.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.Looks;
import obbo.internal.report.results.Stopping;
import obbo.internal.report.verdict.Verdict;

/** Decides which variants {@code runs: auto} takes to their next look. */
public final class NextLook {
    private NextLook() {}

    /**
     * Returns the runs of the variants that need more. Both sides of an open verdict do, if it is in the table or involves the leader.
     *
     * @param undecided further variants that need more, as an audit's method may for its centre bias
     */
    public static Map<String, Integer> of(Study study, Stream<String> undecided) {
        Stopping stopping = Objects.requireNonNull(study.design().stopping());
        Looks looks = stopping.looks();
        Map<String, Integer> wanted = new LinkedHashMap<>();
        Stream.concat(VerdictColumn.shown(study), new Standings(study).againstLeader())
                .filter(Verdict::isOpen)
                .map(Verdict::comparison)
                .forEach(open -> Stream.of(open.variant(), open.reference())
                        .forEach(side -> wanted.merge(side, looks.after(stopping.runsOf(open)), Math::max)));
        undecided.forEach(variant -> wanted.merge(variant, looks.after(stopping.runsOf(variant)), Math::max));
        wanted.entrySet().removeIf(entry -> entry.getValue() <= stopping.runsOf(entry.getKey()));
        return wanted;
    }
}
