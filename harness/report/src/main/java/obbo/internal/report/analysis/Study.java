package obbo.internal.report.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import obbo.api.problem.Objective;
import obbo.internal.experiment.plan.Role;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Scale;
import obbo.internal.report.results.VariantProfile;
import obbo.internal.report.stats.Friedman;
import obbo.internal.report.verdict.Findings;
import obbo.internal.report.verdict.InstanceTest;
import obbo.internal.report.verdict.Verdict;

/** All that the tables and the conclusion need of a study. It grows with the cells and not with the runs. */
public final class Study {
    private record Question(String variant, Role role, Basis basis) {}

    private final Design design;
    private final List<InstanceSummary> rows;
    private final List<InstanceTest> tests;
    private final Map<Question, Verdict> verdicts = new LinkedHashMap<>();
    private final Optional<Friedman> friedman;

    private Study(Design design, List<InstanceSummary> rows, Findings.Intake comparisons) {
        this.design = design;
        this.rows = rows;
        Findings findings = comparisons.build(margin());
        tests = findings.tests();
        Map<String, Integer> places = new HashMap<>();
        design.names().forEach(name -> places.put(name, places.size()));
        findings.verdicts().stream()
                .sorted(Comparator.<Verdict>comparingInt(verdict ->
                                places.getOrDefault(verdict.comparison().variant(), 0))
                        .thenComparing(verdict -> verdict.comparison().role())
                        .thenComparing(Verdict::basis))
                .forEach(verdict -> verdicts.put(
                        new Question(
                                verdict.comparison().variant(),
                                verdict.comparison().role(),
                                verdict.basis()),
                        verdict));
        List<Integer> ranked = design.contenders().stream()
                .map(variant -> places.getOrDefault(variant.name(), 0))
                .toList();
        List<double[]> losses = rows.stream()
                .filter(row -> ranked.stream()
                        .allMatch(variant -> row.cells()
                                .get(variant)
                                .filter(cell -> cell.failed() == 0)
                                .isPresent()))
                .map(row -> ranked.stream()
                        .mapToDouble(
                                variant -> row.loss(row.cells().get(variant).orElseThrow()))
                        .toArray())
                .toList();
        friedman = ranked.size() >= 3 && losses.size() >= 2
                ? Optional.of(Friedman.of(losses)).filter(Friedman::hasEnoughRows)
                : Optional.empty();
    }

    public Design design() {
        return design;
    }

    public List<InstanceSummary> rows() {
        return rows;
    }

    /** Returns the tests of single instances, an instance at a time. */
    public List<InstanceTest> tests() {
        return tests;
    }

    /** Returns the verdicts by variant, role and basis. */
    public List<Verdict> verdicts() {
        return List.copyOf(verdicts.values());
    }

    /** Returns a verdict, if there is one. Where a twin or control is the baseline, one verdict serves both roles. */
    public Optional<Verdict> verdict(VariantProfile variant, Role role, Basis basis) {
        boolean shared = design.baseline()
                .equals(role == Role.TWIN ? variant.twin() : role == Role.CONTROL ? variant.control() : null);
        return Optional.ofNullable(verdicts.get(new Question(variant.name(), shared ? Role.BASELINE : role, basis)));
    }

    /** Returns Friedman's test of the {@linkplain Design#contenders() contenders}' means, given three of them and enough instances on which all have runs and none failed. */
    public Optional<Friedman> friedman() {
        return friedman;
    }

    public double margin() {
        return design.tolerances()
                .marginFor(rows.stream().allMatch(row -> row.scale().errors()));
    }

    public Objective words() {
        List<Objective> all =
                rows.stream().map(row -> row.scale().words()).distinct().toList();
        return all.size() == 1 ? all.getFirst() : Scale.MIXED;
    }

    /** Tells whether a ratio above 1 is the better. Where instances differ in that, it is not. */
    public boolean higherIsBetter() {
        return rows.stream().allMatch(row -> row.scale().higherIsBetter());
    }

    /** Turns a loss into the logarithm of the ratio that is shown. */
    public double logRatio(double loss) {
        return higherIsBetter() ? 0 - loss : loss;
    }

    /** Returns a verdict's ratio as it is shown, or with -1 or 1 an end of its interval, which is NaN if it has none. */
    public double ratio(Verdict verdict, int end) {
        return StrictMath.exp(logRatio(verdict.effect().mean()) + (end == 0 ? 0 : end * verdict.halfWidth()));
    }

    /** Takes the instances one at a time. */
    public static final class Builder {
        private final Design design;
        private final List<InstanceSummary> rows = new ArrayList<>();
        private final Findings.Intake comparisons;

        public Builder(Design design) {
            this.design = design;
            comparisons = new Findings.Intake(design);
        }

        public void add(InstanceResults results) {
            comparisons.add(results);
            rows.add(InstanceSummary.of(results));
        }

        public Study build() {
            return new Study(design, rows, comparisons);
        }
    }
}
