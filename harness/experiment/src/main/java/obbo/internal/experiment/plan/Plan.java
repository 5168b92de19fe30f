package obbo.internal.experiment.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.internal.problems.util.Numbers;
import obbo.internal.program.Program;
import obbo.internal.search.run.Budget;
import obbo.internal.search.runner.AddedSettings;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * A resolved grid.
 *
 * @param runs how many there are in a cell at most
 * @param baseline a variant's name
 * @param skipped the instances that were left out because they were missing
 * @param cells for each instance in turn, one for each variant
 * @param margin as the grid states it, if it does; see {@link Tolerances}
 * @param precision likewise
 * @param audit null unless the grid is one
 * @param comparisons those of each variant in turn
 * @param looks null unless the runs are {@code auto}; the plan is then that of one look
 * @param judge the basis that the grid asks to lead with, if it does
 */
public record Plan(
        String name,
        long seed,
        int runs,
        Budget budget,
        List<PlannedInstance> instances,
        List<Variant> variants,
        String baseline,
        List<String> skipped,
        List<Cell> cells,
        @Nullable Double margin,
        @Nullable Double precision,
        @Nullable AuditPlan audit,
        List<Comparison> comparisons,
        @Nullable Looks looks,
        @Nullable String judge) {
    /** Returns the plan with each cell's runs and with its comparisons, which follow from the rest. */
    public Plan completed() {
        // A setting that one variant states gets a value in all, so that they can be compared key by key.
        Set<String> stated = cells.stream()
                .flatMap(cell -> AddedSettings.statedIn(cell.settings()))
                .collect(Collectors.toSet());
        List<Cell> full = new ArrayList<>();
        for (Cell cell : cells) {
            boolean needed = audit == null || audit.needs(instanceOf(full.size()), cell.variant(), baseline);
            full.add(cell.with(cell.variant(), needed ? runs : 0, AddedSettings.filledIn(cell.settings(), stated)));
        }
        return with(runs, full, compare(full, baseline));
    }

    /** Returns the plan of another look, given each variant's runs there. */
    public Plan withRuns(Map<String, Integer> byVariant) {
        List<Cell> changed = cells.stream()
                .map(cell -> cell.runs() == 0
                        ? cell
                        : cell.with(
                                cell.variant(), byVariant.getOrDefault(cell.variant(), cell.runs()), cell.settings()))
                .toList();
        return with(changed.stream().mapToInt(Cell::runs).max().orElse(runs), changed, comparisons);
    }

    private Plan with(int otherRuns, List<Cell> otherCells, List<Comparison> otherComparisons) {
        return new Plan(
                name,
                seed,
                otherRuns,
                budget,
                instances,
                variants,
                baseline,
                skipped,
                otherCells,
                margin,
                precision,
                audit,
                otherComparisons,
                looks,
                judge);
    }

    /** Returns how many runs a cell can come to have. */
    public int mostRuns() {
        return looks == null ? runs : looks.most();
    }

    /** Returns a phrase such as "20 runs" or "10 to 640 runs". */
    public String describeRuns() {
        return (looks == null || looks.first() == looks.most() ? "" : looks.first() + " to ")
                + Numbers.count(mostRuns(), "run");
    }

    /** Returns the comparisons that there would be with another baseline. */
    public List<Comparison> comparisonsWith(String otherBaseline) {
        return otherBaseline.equals(baseline) ? comparisons : compare(cells, otherBaseline);
    }

    private List<Comparison> compare(List<Cell> full, String reference) {
        Comparisons finder = new Comparisons(variants, full);
        return Stream.concat(
                        variants.stream()
                                .filter(variant ->
                                        audit == null || audit.method().equals(variant.name()))
                                .flatMap(variant -> finder.of(variant, reference).stream()),
                        Stream.ofNullable(audit).flatMap(AuditPlan::comparisons))
                .toList();
    }

    /** Returns the instances on which the comparisons are made. */
    public List<PlannedInstance> judged() {
        return audit == null
                ? instances
                : instances.stream().filter(audit::judges).toList();
    }

    public Tolerances tolerances() {
        return new Tolerances(margin, precision);
    }

    public long totalRuns() {
        return cells.stream().mapToLong(Cell::runs).sum();
    }

    /** Returns the programs that the runs start. */
    public List<Program> programs() {
        return Stream.concat(
                        instances.stream()
                                .flatMap(
                                        instance -> Program.in(instance.source().options()).stream()),
                        variants.stream().flatMap(variant -> Program.allIn(variant.settings())))
                .distinct()
                .toList();
    }

    public List<Cell> cellsOf(PlannedInstance instance) {
        int first = instances.indexOf(instance) * variants.size();
        return cells.subList(first, first + variants.size());
    }

    public PlannedInstance instanceOf(int cellIndex) {
        return instances.get(cellIndex / variants.size());
    }

    /** Returns a run's id. It starts with a letter, so that no spreadsheet takes it for a number. */
    public String id(Cell cell, int run) {
        return "r"
                + DigestUtils.sha256Hex(cell.key() + ":" + Seeds.of(seed, cell.instance(), run))
                        .substring(0, 15);
    }

    public RunSpec spec(PlannedInstance instance, Cell cell, int run) {
        long runSeed = Seeds.of(seed, cell.instance(), run);
        return new RunSpec(
                id(cell, run),
                cell.instance(),
                cell.variant(),
                run,
                runSeed,
                instance.source(),
                cell.settings(),
                instance.budget(budget));
    }
}
