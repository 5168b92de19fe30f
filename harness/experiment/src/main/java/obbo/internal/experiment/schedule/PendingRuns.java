package obbo.internal.experiment.schedule;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import obbo.internal.experiment.plan.Cell;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.experiment.store.Journal;
import obbo.internal.problems.util.Permutations;
import obbo.internal.program.Program;

/**
 * The runs that a shard still has to make. They go round by round, so that an unfinished grid has something on every
 * instance. In a round the longest instances come first, so that no core idles at the end, and variants take turns, so that the
 * JIT's warm-up is not charged to the first. It holds one int per run.
 */
public final class PendingRuns extends AbstractList<RunSpec> implements RandomAccess {
    private record Load(double work, int shard) {}

    private final Plan plan;
    private final double[] work;
    private final Map<List<String>, Integer> cellIndexes = new HashMap<>();
    private final int[] slots;
    private final BitSet awaited = new BitSet();
    private final int stored;
    private final double totalWork;
    private double workDone;

    /** Lists the shard's runs that the journal lacks. */
    public PendingRuns(Plan plan, Shard shard, Journal journal) {
        this(plan, shard, journal::isDone);
    }

    /** Lists all the shard's runs. */
    public PendingRuns(Plan plan, Shard shard) {
        this(plan, shard, (id, revision) -> false);
    }

    PendingRuns(Plan plan, Shard shard, BiPredicate<String, String> isDone) {
        this.plan = plan;
        work = new double[plan.cells().size()];
        Arrays.setAll(
                work,
                cell -> ExpectedWork.of(
                        plan.instanceOf(cell),
                        plan.cells().get(cell),
                        plan.instanceOf(cell).budget(plan.budget())));
        BitSet share = shareOf(shard);
        int variants = plan.variants().size();
        IntStream.Builder missing = IntStream.builder();
        int[] instances = byFallingWork(variants);
        // Another instance may need another process, so there the rounds double in length.
        boolean restarts = plan.instances().stream()
                        .filter(each -> Program.in(each.source().options()).isPresent())
                        .count()
                > 1;
        for (int from = 0, to = 1; from < plan.runs(); from = to, to = restarts ? 2 * to : to + 1) {
            for (int instance : instances) {
                for (int run = from; run < Math.min(to, plan.runs()); run++) {
                    for (int cell = instance * variants; cell < (instance + 1) * variants; cell++) {
                        int slot = cell * plan.runs() + run;
                        if (share.get(slot)
                                && !isDone.test(
                                        plan.id(plan.cells().get(cell), run + 1),
                                        plan.cells().get(cell).revision())) {
                            missing.add(slot);
                            awaited.set(slot);
                        }
                    }
                }
            }
        }
        slots = missing.build().toArray();
        stored = share.cardinality() - slots.length;
        totalWork = Arrays.stream(slots)
                .mapToDouble(slot -> work[slot / plan.runs()])
                .sum();
    }

    /** Deals the whole plan out, longest runs first, each to the shard with the least work. What is stored plays no part. */
    private BitSet shareOf(Shard shard) {
        PriorityQueue<Load> loads =
                new PriorityQueue<>(Comparator.comparingDouble(Load::work).thenComparingInt(Load::shard));
        IntStream.range(0, shard.count()).forEach(index -> loads.add(new Load(0, index)));
        BitSet share = new BitSet();
        Set<String> dealt = new HashSet<>();
        for (int index : byFallingWork(1)) {
            Cell cell = plan.cells().get(index);
            cellIndexes.put(List.of(cell.instance(), cell.variant()), index);
            // Two variants that differ elsewhere can be the same on this instance, and then share their runs.
            boolean first = cell.runs() > 0 && dealt.add(cell.key() + cell.instance());
            for (int run = 0; first && run < cell.runs(); run++) {
                Load least = loads.remove();
                share.set(index * plan.runs() + run, least.shard() == shard.index());
                loads.add(new Load(least.work() + work[index], least.shard()));
            }
        }
        return share;
    }

    /** Sorts groups of so many consecutive cells by their longest run. */
    private int[] byFallingWork(int groupSize) {
        double[] longest = new double[work.length / groupSize];
        Arrays.setAll(
                longest,
                group -> Arrays.stream(work, group * groupSize, (group + 1) * groupSize)
                        .max()
                        .orElse(0));
        return Permutations.sortedBy(longest.length, group -> -longest[group]);
    }

    private RunSpec specOf(int slot) {
        int cell = slot / plan.runs();
        return plan.spec(plan.instanceOf(cell), plan.cells().get(cell), slot % plan.runs() + 1);
    }

    @Override
    public RunSpec get(int index) {
        return specOf(slots[index]);
    }

    @Override
    public int size() {
        return slots.length;
    }

    /** Returns the cell of the run at an index. */
    Cell cellOf(int index) {
        return plan.cells().get(slots[index] / plan.runs());
    }

    /** Returns how many of the shard's runs were in the journal already. */
    public int stored() {
        return stored;
    }

    double totalWork() {
        return totalWork;
    }

    /** Returns the share of the expected work that was ticked off. */
    double shareDone() {
        return workDone / totalWork;
    }

    /** Marks a run as received and tells whether it was awaited. */
    boolean tickOff(RunSpec spec) {
        Integer cell = cellIndexes.get(List.of(spec.instance(), spec.variant()));
        if (cell == null || !awaited.get(cell * plan.runs() + spec.run() - 1)) {
            return false;
        }
        awaited.clear(cell * plan.runs() + spec.run() - 1);
        workDone += work[cell];
        return true;
    }
}
