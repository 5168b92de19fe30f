package obbo.internal.experiment.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.experiment.program.Program;
import obbo.internal.problems.util.Hashes;
import obbo.internal.search.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A resolved grid.
 *
 * @param runs how many there are in each cell
 * @param baseline a variant's name
 * @param skipped the instances that were left out because they were missing
 * @param cells for each instance in turn, one for each variant
 * @param margin as the grid states it, if it does; see {@link Tolerances}
 * @param precision likewise
 * @param audit null unless the grid is one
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
        @Nullable AuditPlan audit) {

    public Tolerances tolerances() {
        return new Tolerances(margin, precision);
    }

    public long totalRuns() {
        return IntStream.range(0, cells.size())
                .mapToLong(cell -> runsOf(instanceOf(cell), cells.get(cell)))
                .sum();
    }

    /** Tells whether an instance is there only for an audit's check of centre bias, and so stays out of every verdict. */
    public boolean onlyProbesCentre(PlannedInstance instance) {
        return audit != null && AuditPlan.onlyProbesCentre(instance);
    }

    /** Returns how many runs a cell has. Only the audited variant and the baseline are checked for centre bias. */
    public int runsOf(PlannedInstance instance, Cell cell) {
        boolean idle = audit != null
                && onlyProbesCentre(instance)
                && !List.of(audit.method(), baseline).contains(cell.variant());
        return idle ? 0 : runs;
    }

    /** Returns the programs that the runs start. */
    public List<Program> programs() {
        return Stream.concat(
                        instances.stream()
                                .map(instance ->
                                        Program.ofInstance(instance.source().options())),
                        variants.stream().map(variant -> Program.ofVariant(variant.settings())))
                .flatMap(Optional::stream)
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

    /** Returns a run of a cell. Its id starts with a letter, so that no spreadsheet takes it for a number. */
    public RunSpec spec(PlannedInstance instance, Cell cell, int run) {
        long runSeed = Seeds.of(seed, cell.instance(), run);
        String id = "r" + Hashes.sha256(cell.key() + ":" + runSeed).substring(0, 15);
        return new RunSpec(
                id,
                cell.instance(),
                cell.variant(),
                run,
                runSeed,
                instance.source(),
                cell.settings(),
                instance.budget(budget));
    }
}
