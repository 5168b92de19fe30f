package obbo.internal.experiment.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Cell;
import obbo.internal.experiment.plan.Looks;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.PlannedInstance;
import obbo.internal.experiment.plan.Variant;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.ConfigurationResolver;
import obbo.internal.search.runner.MethodRegistry;

/** The plan that holds the instances, variants and runs of several folders' plans. */
final class PlanUnion {
    private record Owned<T>(T value, ResultFolder folder) {}

    private final Map<String, Owned<PlannedInstance>> instances = new LinkedHashMap<>();
    private final Map<String, Owned<Variant>> variants = new LinkedHashMap<>();
    private final Map<List<String>, Owned<Cell>> cells = new LinkedHashMap<>();
    private final Map<String, Owned<Plan>> shared = new LinkedHashMap<>();
    private final List<Plan> plans = new ArrayList<>();

    void add(ResultFolder folder) {
        Plan plan = folder.stored().plan();
        plans.add(plan);
        join(shared, "seed", plan, folder, "the master seed", Plan::seed);
        join(shared, "budget", plan, folder, "the budget", Plan::budget);
        join(shared, "audit", plan, folder, "what they audit", each -> Optional.ofNullable(each.audit()));
        for (PlannedInstance instance : plan.instances()) {
            String what = "the content of the instance '" + instance.name() + "'";
            join(
                    instances,
                    instance.name(),
                    instance,
                    folder,
                    what,
                    each -> each.source().sha256());
        }
        Map<String, String> names = new LinkedHashMap<>();
        for (Variant variant : plan.variants()) {
            // A name depends on the rest of its grid, so the same variant may come under two.
            String name = variants.values().stream()
                    .map(Owned::value)
                    .filter(known -> known.settings().equals(variant.settings()))
                    .map(Variant::name)
                    .findFirst()
                    .orElse(variant.name());
            names.put(variant.name(), name);
        }
        for (Variant variant : plan.variants()) {
            String name = names.getOrDefault(variant.name(), variant.name());
            join(
                    variants,
                    name,
                    variant.withReferencesRenamed(names),
                    folder,
                    "the settings of the variant '" + name + "'",
                    Variant::settings);
        }
        for (Cell cell : plan.cells()) {
            String name = names.getOrDefault(cell.variant(), cell.variant());

            join(
                    cells,
                    List.of(cell.instance(), name),
                    cell.with(name, cell.runs(), cell.settings()),
                    folder,
                    "the revision or the plug-in's code of '" + name
                            + "' (running each one's grid again brings it up to date)",
                    Cell::revision);
        }
    }

    private static <K, T> void join(
            Map<K, Owned<T>> known, K key, T value, ResultFolder folder, String what, Function<T, Object> essence) {
        Owned<T> first = known.putIfAbsent(key, new Owned<>(value, folder));
        if (first != null && !essence.apply(first.value()).equals(essence.apply(value))) {
            throw new BadInputException(
                    first.folder().root() + " and " + folder.root() + " differ in " + what + ", so nothing was merged");
        }
    }

    /** Returns the union. A pair of instance and variant that no folder has is planned, and has no runs yet. */
    Plan plan(Catalog catalog, MethodRegistry methods) {
        Plan first = plans.getFirst();
        List<Cell> all = new ArrayList<>();
        instances.forEach((instance, owner) -> variants.forEach((variant, settings) -> {
            Owned<Cell> cell = cells.get(List.of(instance, variant));
            all.add(cell != null ? cell.value() : plannedAnew(owner, settings.value(), catalog, methods));
        }));
        int most = plans.stream().mapToInt(Plan::mostRuns).max().orElseThrow();
        // Runs that were stopped by looking must be judged with the correction for it. The report finds the look that
        // they reach.
        Looks looks = plans.stream().anyMatch(plan -> plan.looks() != null) ? new Looks(most) : null;
        return new Plan(
                        first.name(),
                        first.seed(),
                        looks == null ? most : looks.first(),
                        first.budget(),
                        instances.values().stream().map(Owned::value).toList(),
                        variants.values().stream().map(Owned::value).toList(),
                        first.baseline(),
                        plans.stream()
                                .flatMap(plan -> plan.skipped().stream())
                                .filter(name -> !instances.containsKey(name))
                                .distinct()
                                .toList(),
                        all,
                        first.margin(),
                        first.precision(),
                        first.audit(),
                        List.of(),
                        looks,
                        first.judge())
                .completed();
    }

    private Cell plannedAnew(Owned<PlannedInstance> owned, Variant variant, Catalog catalog, MethodRegistry methods) {
        PlannedInstance planned = owned.value();
        Instance instance = Results.load(catalog, owned.folder().root(), planned.source());
        Configuration<?> configuration = ConfigurationResolver.resolve(methods, instance, variant.settings());
        return Cell.of(
                planned.name(),
                variant.name(),
                configuration,
                planned.budget(plans.getFirst().budget()));
    }
}
