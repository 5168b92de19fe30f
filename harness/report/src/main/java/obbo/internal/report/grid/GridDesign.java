package obbo.internal.report.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import obbo.api.problem.BestKnown;
import obbo.api.problem.Objective;
import obbo.internal.experiment.plan.Cell;
import obbo.internal.experiment.plan.Kind;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.PlannedInstance;
import obbo.internal.experiment.plan.Revisions;
import obbo.internal.experiment.plan.Variant;
import obbo.internal.experiment.program.Program;
import obbo.internal.experiment.store.Series;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;
import obbo.internal.report.results.VariantProfile;
import obbo.internal.report.stats.Holm;
import obbo.internal.search.opposition.MatchedControl;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.runner.MethodRegistry;

/** Finds what a grid compares: each variant's twin and control, by their settings on every instance unless the grid names them. */
public final class GridDesign {

    private final Plan plan;

    private GridDesign(Plan plan) {
        this.plan = plan;
    }

    /** Takes the variant that the others are compared with. */
    public static Design of(Plan plan, String baseline) {
        GridDesign grid = new GridDesign(plan);
        return new Design(
                plan.name(),
                IntStream.range(0, plan.variants().size())
                        .mapToObj(grid::profile)
                        .toList(),
                baseline,
                // An audit's variants all have the same evaluations to spend.
                plan.audit() == null ? List.of(Basis.values()) : List.of(Basis.FINAL),
                plan.tolerances(),
                plan.budget().describe(),
                plan.audit());
    }

    /** Returns a warning if a grid's runs could not show a difference, whatever they find. */
    public static Optional<String> tooFewRuns(Plan plan) {
        // No role has more comparisons than the baseline's.
        int comparisons = plan.audit() == null ? plan.variants().size() - 1 : 1;
        int instances = (int) plan.instances().stream()
                .filter(instance -> !plan.onlyProbesCentre(instance))
                .count();
        int needed = Math.ceilDiv(Holm.pairsNeeded(comparisons), instances);
        int forOneInstance = Holm.pairsNeeded(comparisons * instances);
        if (comparisons == 0 || plan.runs() >= forOneInstance) {
            return Optional.empty();
        }
        if (plan.runs() >= Math.max(2, needed)) {
            return Optional.of("with " + plan.runs()
                    + " runs, a verdict over all instances is possible, but no single instance can"
                    + " show a significant difference; that takes --runs " + forOneInstance);
        }
        if (plan.runs() >= needed) {
            return Optional.of(
                    "with 1 run there are no intervals, and only the test across instances can give a verdict");
        }
        return Optional.of("too few runs to call any variant better or worse than the baseline: with "
                + Numbers.count(comparisons, "comparison") + " on " + Numbers.count(instances, "instance")
                + " that takes --runs " + needed + " at the very least");
    }

    /** Returns why an audit leaves out its questions on the opposition, if it does. */
    static Optional<String> unaskedQuestions(Design design) {
        return Optional.ofNullable(design.audit())
                .map(audit -> design.profile(audit.method()))
                .filter(method -> method.control() == null
                        && Oppositions.NONE.equals(method.settings().get(MethodRegistry.OPPOSITION)))
                .map(method -> method.twin() != null
                        ? "The question on the control is not asked, since obbo cannot replace the opposites that "
                                + method.name() + " makes itself."
                        : "The two questions on the opposition are not asked, since " + method.name()
                                + (Program.ofVariant(method.settings()).isPresent()
                                        ? " is a program, and obbo cannot see an opposition inside it."
                                        : " has none that obbo knows of.")
                                + " If a setting switches one off, name that as in --twin KEY=VALUE.");
    }

    static InstanceResults results(Plan plan, PlannedInstance instance, List<Series> variants) {
        List<List<Observation>> cells =
                variants.stream().map(GridDesign::observations).toList();
        Objective objective = instance.objective();
        Scale scale = Scale.plain(
                objective.maximized(), new Scale.Words(objective.noun(), objective.better(), objective.worse()));
        BestKnown known = instance.bestKnown();
        if (instance.kind() == Kind.VECTOR && known != null) {
            scale = scale.orErrors(known.value(), plan.tolerances().smallestError(), cells);
        }
        return new InstanceResults(
                instance.name(),
                known,
                scale,
                cells,
                variants.stream()
                        .map(series -> series.failures().stream()
                                .map(failure -> new InstanceResults.FailedRun(Long.toString(failure.seed())))
                                .toList())
                        .toList(),
                instance.budget(plan.budget()).target());
    }

    private static List<Observation> observations(Series series) {
        boolean program = series.cell().isProgram();
        return series.runs().stream()
                .map(run -> new Observation(
                        run.best(),
                        Long.toString(run.seed()),
                        run.evaluations(),
                        program ? null : run.generations(),
                        run.curve(),
                        run.mirrored()))
                .toList();
    }

    private VariantProfile profile(int variant) {
        Cell cell = cell(0, variant);
        boolean opposes = !cell.opposition().equals(Oppositions.NONE);
        VariantProfile.Purpose purpose = purpose(variant);
        String control = null;
        if (opposes && purpose == VariantProfile.Purpose.METHOD) {
            control = find(
                            variant,
                            (other, own) ->
                                    isMatchedTo(other, own) && other.settings().containsValue(MatchedControl.MATCHED))
                    .or(() -> find(variant, GridDesign::isMatchedTo))
                    .or(() -> find(variant, (other, own) -> replaces(other, own, Oppositions.RANDOM)))
                    .orElse(null);
        }
        String twin = opposes
                ? find(variant, (other, own) -> replaces(other, own, Oppositions.NONE))
                        .orElse(null)
                : null;
        Variant stated = plan.variants().get(variant);
        return new VariantProfile(
                cell.variant(),
                purpose,
                stated.named(Variant.TWIN).orElse(twin),
                stated.named(Variant.CONTROL).orElse(control),
                stated.against() != null,
                cell.settings());
    }

    private VariantProfile.Purpose purpose(int variant) {
        Cell cell = cell(0, variant);
        if (cell.opposition().equals(Oppositions.NONE)) {
            return VariantProfile.Purpose.METHOD;
        }
        if (cell.isControl()) {
            boolean range = IntStream.range(0, plan.instances().size())
                    .anyMatch(instance -> Revisions.usedRangeControl(
                            cell.settings(),
                            cell(instance, variant).revision(),
                            plan.instances().get(instance).kind() == Kind.VECTOR));
            return range ? VariantProfile.Purpose.RANGE_CONTROL : VariantProfile.Purpose.MATCHED_CONTROL;
        }
        return cell.opposition().equals(Oppositions.RANDOM)
                ? VariantProfile.Purpose.RANDOM_CONTROL
                : VariantProfile.Purpose.METHOD;
    }

    private Cell cell(int instance, int variant) {
        return plan.cells().get(instance * plan.variants().size() + variant);
    }

    /** Returns the first variant whose cells stand in a relation to one's own on every instance. */
    private Optional<String> find(int variant, BiPredicate<Cell, Cell> related) {
        return IntStream.range(0, plan.variants().size())
                .filter(other -> related.test(cell(0, other), cell(0, variant)))
                .filter(other -> IntStream.range(1, plan.instances().size())
                        .allMatch(instance -> related.test(cell(instance, other), cell(instance, variant))))
                .mapToObj(other -> cell(0, other).variant())
                .findFirst();
    }

    private static boolean isMatchedTo(Cell other, Cell own) {
        return other.isControl()
                && other.settings().size() == own.settings().size() + 1
                && other.settings().entrySet().containsAll(own.settings().entrySet());
    }

    /** Neither none nor random has settings of its own, so whatever else a variant has belongs to its opposition. */
    private static boolean replaces(Cell other, Cell own, String opposition) {
        return other.opposition().equals(opposition)
                && other.settings().entrySet().stream()
                        .allMatch(setting -> setting.getKey().equals(MethodRegistry.OPPOSITION)
                                || setting.getValue().equals(own.settings().get(setting.getKey())));
    }
}
