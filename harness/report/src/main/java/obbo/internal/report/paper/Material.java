package obbo.internal.report.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import obbo.api.problem.BadInputException;
import obbo.api.problem.BestKnown;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.experiment.plan.Role;
import obbo.internal.problems.util.Spelling;
import obbo.internal.report.analysis.Axis;
import obbo.internal.report.analysis.Band;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.chart.Style;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Scale;
import obbo.internal.report.results.VariantProfile;
import obbo.internal.report.verdict.Findings;
import obbo.internal.report.verdict.InstanceTest;
import org.jspecify.annotations.Nullable;

/** Takes a study's instances one at a time, and keeps what a paper shows of them. Its algorithms are the variants that are no matched controls. */
public final class Material {
    /**
     * An instance, with an entry for each algorithm in its lists.
     *
     * @param shown how its values are shown
     * @param values those of the feasible runs, as they are shown
     */
    record Subject(String name, @Nullable Integer dimension, Scale shown, List<double[]> values, List<Band> curves) {
        /** Returns a value for a log axis, on which errors that count as equal lie at one level. */
        double floored(double value) {
            return shown.errors() && value >= -shown.precision() ? Math.max(shown.precision(), value) : value;
        }
    }

    final PaperOptions options;
    final Design design;
    final List<String> algorithms;
    final String method;
    final List<Subject> subjects = new ArrayList<>();
    private final Study.Builder builder;
    private final Findings.Intake duels;

    /** Takes the method to use if the author names none, if the source knows one. */
    public Material(Design design, PaperOptions options, @Nullable String audited) {
        this.design = design;
        this.options = options;
        algorithms = design.contenders().stream().map(VariantProfile::name).toList();
        method = options.method() != null ? options.method() : audited != null ? audited : likeliest(design);
        if (!algorithms.contains(method)) {
            throw new BadInputException(
                    "the method '" + method + "' is not among the variants; " + Spelling.hint(method, algorithms));
        }
        builder = new Study.Builder(design.essential()
                .withComparisons(design.comparisons().stream()
                        .filter(each -> each.role() != Role.PAIR)
                        .toList()));
        List<Comparison> comparisons = others().stream()
                .map(other -> new Comparison(method, other, Role.BASELINE))
                .toList();
        duels = new Findings.Intake(new Design(
                design.name(),
                design.variants(),
                method,
                comparisons,
                List.of(Basis.FINAL),
                design.tolerances(),
                design.budget(),
                Basis.FINAL,
                design.stopping()));
    }

    /** That is the last variant with an opposition and a twin, or else the last of all. */
    private static String likeliest(Design design) {
        List<String> rivals = design.rivals().isEmpty()
                ? List.of(design.baseline())
                : design.rivals().reversed();
        return rivals.stream()
                .filter(name -> design.profile(name).twin() != null)
                .findFirst()
                .orElse(rivals.getFirst());
    }

    public List<String> algorithms() {
        return algorithms;
    }

    List<String> others() {
        return algorithms.stream().filter(name -> !name.equals(method)).toList();
    }

    /** Returns the items of the algorithms, from a list with one for each variant. */
    public <T> List<T> ofAlgorithms(List<T> ofVariants) {
        List<String> variants = design.names();
        return algorithms.stream()
                .map(name -> ofVariants.get(variants.indexOf(name)))
                .toList();
    }

    /** Returns how each algorithm is drawn. */
    public List<Style> styles() {
        List<String> others = others();
        return algorithms.stream()
                .map(name -> new Style(name, Math.max(0, others.indexOf(name)), name.equals(method)))
                .toList();
    }

    /** Takes the instance's dimension, if it is a function of a known one. */
    public void add(InstanceResults results, @Nullable Integer dimension) {
        builder.add(results);
        duels.add(Boolean.FALSE.equals(options.paired()) ? results.unpaired() : results);
        Scale shown = shown(results);
        subjects.add(new Subject(
                results.name(),
                dimension,
                shown,
                ofAlgorithms(results.feasible().cells()).stream()
                        .map(runs -> runs.stream()
                                .mapToDouble(run -> shown.shown(run.value()))
                                .toArray())
                        .toList(),
                ofAlgorithms(Band.of(Axis.of(results), results))));
    }

    private Scale shown(InstanceResults results) {
        Scale judged = results.scale();
        if (options.errors() == null || options.errors() == judged.errors()) {
            return judged;
        }
        if (!options.errors()) {
            return Scale.plain(judged.objective());
        }
        BestKnown known = results.bestKnown();
        if (known == null) {
            throw new BadInputException(
                    results.name() + " has no best known value to measure errors from; leave out --values errors");
        }
        return new Scale(judged.objective(), known.value(), design.tolerances().smallestError(), false, null, false);
    }

    /** Returns what the shown values are called. */
    String noun() {
        return subjects.stream()
                .map(subject -> subject.shown.words().noun())
                .distinct()
                .collect(Collectors.joining(" or "));
    }

    Study study() {
        return builder.build();
    }

    /** Returns the tests of the method against each other algorithm, an instance at a time. */
    List<InstanceTest> duels() {
        return duels.tests(options.holm());
    }
}
