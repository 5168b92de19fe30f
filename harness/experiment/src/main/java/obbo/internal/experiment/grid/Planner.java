package obbo.internal.experiment.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.api.search.Setting;
import obbo.internal.experiment.plan.AuditPlan;
import obbo.internal.experiment.plan.Cell;
import obbo.internal.experiment.plan.Looks;
import obbo.internal.experiment.plan.Observer;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.PlannedInstance;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Numbers;
import obbo.internal.search.run.Budget;
import obbo.internal.search.runner.MethodRegistry;
import org.jspecify.annotations.Nullable;

/** Checks a whole grid and resolves it into a plan, or reports all its mistakes together. */
public record Planner(Grid grid, Catalog catalog, MethodRegistry methods, Observer observer) {

    /** Loads a grid's instances, for a command that runs nothing. */
    public List<Instance> instances() {
        InstanceList instances = new InstanceList(grid, catalog, false, observer);
        grid.errors.throwIfAny();
        return instances.loaded;
    }

    public Prepared prepare(boolean skipMissing) {
        long seed = Long.parseLong(valueOf(Grid.SEED));
        String statedRuns = valueOf(Grid.RUNS);
        Looks looks = looks(statedRuns);
        int runs = looks == null ? Integer.parseInt(statedRuns) : looks.most();
        String judge = stated(Grid.JUDGE).orElse(null);
        boolean withControls = Boolean.parseBoolean(valueOf(Grid.CONTROLS));
        Double margin = stated(Tolerances.MARGIN).map(Double::valueOf).orElse(null);
        Double precision = stated(Tolerances.PRECISION).map(Double::valueOf).orElse(null);
        Budget budget = budget(new Tolerances(margin, precision).smallestError());
        InstanceList instances = new InstanceList(grid, catalog, skipMissing, observer);
        VariantBlocks blocks = blocks(instances.loaded);
        boolean withinLimits = checkSize(blocks.count(), instances.loaded.size(), runs);
        List<Draft> stated = withinLimits ? drafts(blocks, instances.loaded) : List.of();
        NamedVariants named = new NamedVariants(grid, stated, withControls, methods, observer::note);
        checkSize(named.variants.size(), instances.loaded.size(), runs);
        boolean allNamed = stated.size() == blocks.count();
        String baseline = named.baseline(blocks, allNamed);
        if (allNamed) {
            named.resolveReferences(stated);
        }
        AuditPlan audit = allNamed ? named.audit(stated) : null;
        checkTargets(budget, instances.planned);
        int runsThatFit = HeapNeeds.runsThatFit(named.drafts, grid.heap, grid.errors);
        grid.errors.throwIfAny();
        if (instances.loaded.isEmpty()) {
            throw new BadInputException("every instance is missing, so there is nothing to run");
        }

        Plan plan = new Plan(
                        Objects.requireNonNull(grid.scalars.get(Grid.NAME)).text(),
                        seed,
                        looks == null ? runs : looks.first(),
                        budget,
                        instances.planned,
                        named.variants,
                        baseline,
                        instances.skipped,
                        cells(instances.planned, named, budget),
                        margin,
                        precision,
                        audit,
                        List.of(),
                        looks,
                        judge)
                .completed();
        if (plan.judged().isEmpty()) {
            throw new BadInputException("in an audit, an instance that states 'shift' serves only the check of centre"
                    + " bias, and there is no other; leave 'shift' out");
        }
        MethodWarnings.of(plan, named.configurations().toList()).forEach(observer::note);
        return new Prepared(plan, instances.loaded, List.copyOf(grid.programs.values()), runsThatFit);
    }

    private @Nullable Looks looks(String runs) {
        Looks looks = new Looks(Integer.parseInt(valueOf(Grid.MAX_RUNS)));
        if (runs.equals(Grid.AUTO)) {
            return looks;
        }
        if (grid.scalars.containsKey(Grid.MAX_RUNS.name())) {
            observer.note("max-runs has no effect, since the runs are " + runs + " and not auto");
        }
        return null;
    }

    /** Returns the grid's blocks, with those that its command adds. */
    private VariantBlocks blocks(List<Instance> loaded) {
        List<List<Grid.Factor>> blocks = Stream.concat(grid.blocks.stream(), grid.blockChooser.apply(loaded).stream())
                .map(block -> new ProgramVariants(grid, methods, block).axes())
                .toList();
        return new VariantBlocks(blocks, grid, methods, observer::note);
    }

    /** With no instance there are no variants, but their mistakes are still found. */
    private List<Draft> drafts(VariantBlocks blocks, List<Instance> loaded) {
        if (!loaded.isEmpty()) {
            return blocks.drafts(loaded);
        }
        blocks.checkOnStandIns(Stream.of("uniform-9", "queen3_3", "sphere-2")
                .map(name -> catalog.load(catalog.find(name).orElseThrow()))
                .toList());
        return List.of();
    }

    /** Tells whether a grid is within the limits, and notes a mistake if it is not. */
    private boolean checkSize(double variants, int instances, int runs) {
        double cells = variants * instances;
        if (variants <= Grid.MOST_VARIANTS && cells <= Grid.MOST_CELLS && cells * runs <= Grid.MOST_RUNS) {
            return true;
        }
        String message = String.format(
                Locale.ROOT,
                "this grid has %,.0f variant%s on %s with %s each, but the limits are %,d variants, %,d"
                        + " pairs of variant and instance, and %,d runs in all; split it",
                variants,
                variants == 1 ? "" : "s",
                Numbers.count(instances, "instance"),
                Numbers.count(runs, "run"),
                Grid.MOST_VARIANTS,
                Grid.MOST_CELLS,
                Grid.MOST_RUNS);
        grid.errors.add(new Value("size", "", 0), message);
        return false;
    }

    private String valueOf(Setting setting) {
        return stated(setting).orElse(setting.defaultValue());
    }

    private Optional<String> stated(Setting setting) {
        return Optional.ofNullable(grid.scalars.get(setting.name())).flatMap(value -> grid.errors.read(setting, value));
    }

    private Budget budget(double precision) {
        if (grid.budget.isEmpty()) {
            return Budget.DEFAULT;
        }
        Map<String, String> limits = new LinkedHashMap<>();
        for (Setting key : Budget.KEYS) {
            Value value = grid.budget.get(key.name());
            if (value != null) {
                limits.put(key.name(), grid.errors.read(key, value).orElse(key.defaultValue()));
            }
        }
        return grid.errors
                .attempt(grid.budget.values().iterator().next(), () -> Budget.of(limits, precision))
                .orElse(Budget.DEFAULT);
    }

    private void checkTargets(Budget budget, List<PlannedInstance> instances) {
        instances.stream()
                .filter(instance -> budget.error() != null && instance.bestKnown() == null)
                .forEach(instance -> grid.errors.add(
                        Objects.requireNonNull(grid.budget.get("target")),
                        "the target 'precision' is an error from the best known value, but " + instance.name()
                                + " has none; give it a 'best-known', or make the target a number"));
    }

    private static List<Cell> cells(List<PlannedInstance> instances, NamedVariants named, Budget budget) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < instances.size(); i++) {
            for (int v = 0; v < named.variants.size(); v++) {
                cells.add(Cell.of(
                        instances.get(i).name(),
                        named.variants.get(v).name(),
                        named.drafts.get(v).configurations().get(i),
                        instances.get(i).budget(budget)));
            }
        }
        return cells;
    }
}
