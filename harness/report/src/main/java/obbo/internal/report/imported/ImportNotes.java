package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.report.analysis.Axis;
import obbo.internal.report.analysis.EffectText;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.results.DisplayFormats;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import obbo.internal.report.verdict.InstanceTest;

/** What a grid would have ruled out, and other tools' results may have: empty cells, lone runs and unequal budgets. */
final class ImportNotes {
    /** Algorithms whose evaluations differ by less than a tenth, as by a last generation, had the same budget. */
    private static final double UNEQUAL = 0.1;

    private ImportNotes() {}

    static List<String> of(Study study, List<InstanceResults> results) {
        List<String> notes = new ArrayList<>();
        List<String> names = study.design().names();
        List<String> empty = new ArrayList<>();
        for (InstanceResults instance : results) {
            IntStream.range(0, names.size())
                    .filter(i -> instance.cells().get(i).isEmpty())
                    .forEach(i -> empty.add(names.get(i) + " on " + instance.name()));
        }
        if (!empty.isEmpty()) {
            notes.add("There is no value for " + DisplayFormats.list(empty)
                    + ". Each verdict uses the instances that both sides have.");
        }
        if (results.stream().anyMatch(instance -> Axis.of(instance) == Axis.GENERATION)) {
            notes.add("The files do not count evaluations, so the curves show their checkpoints as generations.");
        }
        int baseline = names.indexOf(study.design().baseline());
        if (study.tests().stream().anyMatch(test -> dropsRuns(test, results, names, baseline))) {
            notes.add(
                    "Runs are paired by seed, and the tests leave out those whose seed the other side lacks. To use all"
                            + " runs unpaired, remove the column of seeds.");
        }
        List<String> unequal = study.verdicts().stream()
                .filter(verdict -> Math.abs(verdict.logSpending()) > UNEQUAL)
                .map(verdict -> verdict.comparison().variant() + " (" + EffectText.change(verdict.logSpending()) + ")")
                .toList();
        if (!unequal.isEmpty()) {
            notes.add("Final values are compared, although the evaluations differ from those of "
                    + study.design().baseline() + ": " + DisplayFormats.list(unequal) + ".");
        }
        if (results.stream()
                .anyMatch(instance -> looksSolved(instance, study.design().tolerances()))) {
            notes.add("Some values are all but 0. If these are errors, add --optimum 0, so that differences below the"
                    + " precision do not count.");
        }
        return notes;
    }

    private static boolean dropsRuns(
            InstanceTest test, List<InstanceResults> results, List<String> names, int baseline) {
        List<List<Observation>> cells = results.get(test.on().instance()).cells();
        int own = cells.get(names.indexOf(test.on().comparison().variant())).size();
        return test.on().figures().paired()
                && test.contrast().pairs() < Math.max(own, cells.get(baseline).size());
    }

    private static boolean looksSolved(InstanceResults instance, Tolerances tolerances) {
        double[] values = instance.cells().stream()
                .flatMap(List::stream)
                .mapToDouble(Observation::value)
                .toArray();
        return instance.bestKnown() == null
                && !instance.scale().maximized()
                && Arrays.stream(values).allMatch(value -> value >= 0)
                && Arrays.stream(values).anyMatch(value -> value > 0 && value < tolerances.smallestError());
    }
}
