package obbo.internal.report.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.PlannedInstance;
import obbo.internal.experiment.store.Results;
import obbo.internal.report.analysis.NextLook;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.DisplayFormats;
import obbo.internal.report.results.InstanceResults;

/** Follows the looks of {@code runs: auto} through a folder's runs. Where they lead depends on the seeds alone. */
public final class GridLooks {
    private GridLooks() {}

    /** Returns the plan of the look after the present one, unless that is unfinished or the last, or the runs are fixed. */
    public static Optional<Plan> next(Results results) {
        Plan plan = results.plan();
        if (plan.looks() == null || !results.covers(plan)) {
            return Optional.empty();
        }
        Design design = GridDesign.of(results, plan.baseline()).essential();
        Optional<AuditSection> audit = Optional.ofNullable(plan.audit()).map(roles -> new AuditSection(roles, design));
        Set<PlannedInstance> judged = Set.copyOf(plan.judged());
        Study.Builder builder = new Study.Builder(design);
        for (PlannedInstance instance : plan.instances()) {
            InstanceResults values = GridDesign.results(plan, instance, results.read(instance));
            audit.ifPresent(section -> section.add(instance, values));
            if (judged.contains(instance)) {
                builder.add(values);
            }
        }
        Map<String, Integer> wanted =
                NextLook.of(builder.build(), audit.stream().flatMap(AuditSection::undecided));
        return wanted.isEmpty() ? Optional.empty() : Optional.of(plan.withRuns(wanted));
    }

    /** Moves the results on for as long as the next look's runs are there, and returns the look that is still to be made. */
    public static Optional<Plan> advance(Results results) {
        Optional<Plan> next = next(results);
        while (next.filter(results::covers).isPresent()) {
            results.moveTo(next.orElseThrow());
            next = next(results);
        }
        return next;
    }

    /** Says whether the results, which {@link #advance} has moved on, need another round. It is empty for fixed runs. */
    public static Optional<String> outlook(Results results, Optional<Plan> next) {
        Plan plan = results.plan();
        if (plan.looks() == null) {
            return Optional.empty();
        }
        if (next.isPresent()) {
            return Optional.of("Another round is needed, for " + runs(next.get())
                    + ". Run the grid, or each of its shards, again.");
        }
        return Optional.of(
                results.covers(plan)
                        ? "No further round is needed after " + runs(plan) + "."
                        : "This round, for " + runs(plan)
                                + ", is unfinished. Any verdict is that of the last look that both sides have.");
    }

    /** Returns a phrase such as "40 runs of cw and ccw, and 10 of none". */
    public static String runs(Plan look) {
        NavigableMap<Integer, List<String>> variants = new TreeMap<>(Comparator.reverseOrder());
        look.cellsOf(look.judged().getFirst())
                .forEach(cell -> variants.computeIfAbsent(cell.runs(), any -> new ArrayList<>())
                        .add(cell.variant()));
        if (variants.size() == 1) {
            return variants.firstKey() + " runs of each variant";
        }
        return variants.entrySet().stream()
                .map(each -> each.getKey() + " runs of " + DisplayFormats.list(each.getValue()))
                .collect(Collectors.joining("; "));
    }
}
