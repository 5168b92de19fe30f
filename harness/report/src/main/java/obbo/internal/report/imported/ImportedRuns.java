package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.api.problem.BestKnown;
import obbo.internal.problems.instance.PlainFamily;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;

/** Gathers what the readers find, and makes the neutral table of it. Names keep the order in which they were met. */
final class ImportedRuns {
    private static final int MOST_ALGORITHMS = 2_000;
    private static final int MOST_CELLS = 100_000;

    private final Map<List<String>, ImportedInstance> instances = new LinkedHashMap<>();
    private final Set<String> algorithms = new LinkedHashSet<>();

    /** Whether several tables hold runs of one algorithm on one instance, and no seeds tell them apart. */
    boolean sharesCell;

    ImportedInstance instance(String name, String dimension) {
        return instances.computeIfAbsent(List.of(name, dimension), key -> new ImportedInstance(name, dimension));
    }

    ImportedCell cell(ImportedInstance instance, String algorithm) {
        algorithms.add(algorithm);
        if (algorithms.size() > MOST_ALGORITHMS || (long) algorithms.size() * instances.size() > MOST_CELLS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "the files name more than %,d algorithms, or more than %,d pairs of algorithm and instance; check"
                            + " that those columns hold names",
                    MOST_ALGORITHMS,
                    MOST_CELLS));
        }
        return instance.cells.computeIfAbsent(algorithm, key -> new ImportedCell());
    }

    List<String> algorithms() {
        return List.copyOf(algorithms);
    }

    Stream<ImportedCell> cells() {
        return instances.values().stream()
                .flatMap(
                        instance -> algorithms.stream().map(instance.cells::get).filter(Objects::nonNull));
    }

    /** Tells whether most of what was taken for checkpoints goes up and down, as separate runs do. */
    boolean hasFalseCurves() {
        List<ImportedRun> all = cells().flatMap(cell -> cell.runs().stream()).toList();
        return 2
                        * all.stream()
                                .filter(run -> !run.countsEvaluations && run.wavers())
                                .count()
                > all.size();
    }

    /** Takes runs that were closed. */
    List<InstanceResults> results(ImportOptions options, Consumer<String> warnings) {
        if (instances.values().stream()
                .flatMap(ImportedInstance::runs)
                .findAny()
                .isEmpty()) {
            throw new BadInputException("the files hold no value of any run");
        }
        Map<String, Long> dimensions =
                instances.values().stream().collect(Collectors.groupingBy(each -> each.name, Collectors.counting()));
        List<InstanceResults> all = new ArrayList<>();
        for (ImportedInstance instance : instances.values()) {
            boolean several = dimensions.getOrDefault(instance.name, 0L) > 1 && !instance.dimension.isEmpty();
            if (instance.runs().anyMatch(run -> run.beatsItsResult(instance.isMaximized(options)))) {
                warnings.accept(
                        "A run's result is its last checkpoint, and the curves leave out earlier ones that are better");
            }
            all.add(results(instance, instance.name + (several ? " d" + instance.dimension : ""), options));
        }
        // Tour lengths and counts are whole, and are judged as they are, as in a grid. The majority decides for all.
        long whole = all.stream()
                .filter(each ->
                        each.cells().stream().flatMap(List::stream).allMatch(run -> Decimals.isWhole(run.value())))
                .count();
        return 2 * whole > all.size()
                ? all
                : all.stream().map(each -> withErrors(each, options)).toList();
    }

    private InstanceResults results(ImportedInstance instance, String name, ImportOptions options) {
        boolean maximized = instance.isMaximized(options);
        List<ImportedCell> cells = algorithms.stream()
                .map(algorithm -> instance.cells.getOrDefault(algorithm, new ImportedCell()))
                .toList();

        checkDirection(instance, maximized);
        Double optimum = instance.optimum(options);
        List<List<Observation>> observations =
                cells.stream().map(cell -> cell.observations(maximized)).toList();
        return new InstanceResults(
                name,
                optimum == null ? null : new BestKnown(optimum, true, "the files"),
                Scale.plain(PlainFamily.values(maximized)),
                observations,
                failures(cells, observations),
                null,
                0);
    }

    /** An algorithm of which the files say nothing on an instance lacks all the runs that the fullest cell has. */
    private static List<List<InstanceResults.FailedRun>> failures(
            List<ImportedCell> cells, List<List<Observation>> observations) {
        List<InstanceResults.FailedRun> all =
                Collections.max(observations, Comparator.comparingInt(List::size)).stream()
                        .map(run -> new InstanceResults.FailedRun(run.seed(), 0))
                        .toList();
        return cells.stream()
                .map(cell -> cell.runs().isEmpty() && cell.failures().isEmpty() ? all : cell.failures())
                .toList();
    }

    /** Read in the wrong direction, a curve's first value would pass for its best. */
    private static void checkDirection(ImportedInstance instance, boolean maximized) {
        long wrong = instance.runs()
                .filter(run -> run.trend() == (maximized ? -1 : 1))
                .count();
        if (2 * wrong > instance.runs().count() && !instance.hasDirection()) {
            throw new BadInputException("the curves on " + Input.quote(instance.name)
                    + (maximized
                            ? " only fall; leave out --maximize"
                            : " only rise; if higher is better, add --maximize"));
        }
    }

    private static InstanceResults withErrors(InstanceResults results, ImportOptions options) {
        BestKnown known = results.bestKnown();
        if (known == null) {
            return results;
        }
        Scale scale =
                results.scale().orErrors(known.value(), options.tolerances().smallestError(), results.cells());
        return new InstanceResults(results.name(), known, scale, results.cells(), results.failures(), null, 0);
    }
}
