package obbo.internal.report.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import obbo.internal.experiment.plan.Cell;
import obbo.internal.experiment.plan.Environment;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.store.GridText;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.analysis.Axis;
import obbo.internal.report.page.Origin;
import obbo.internal.search.runner.MethodRegistry;
import org.HdrHistogram.Histogram;

/** What the page says of how a grid's runs were made. */
final class GridOrigin {

    private GridOrigin() {}

    static Origin of(
            Plan plan, MethodRegistry methods, Environment environment, List<Histogram> runtimes, List<String> notes) {
        SequencedMap<String, String> facts = new LinkedHashMap<>();
        facts.put("obbo", environment.version());
        facts.put("Java", environment.jdk());
        facts.put("System", environment.system());
        facts.put("Processor", environment.processor() + ", " + Numbers.count(environment.cores(), "core"));

        String outline = Numbers.count(plan.judged().size(), "instance") + " × "
                + Numbers.count(plan.variants().size(), "variant") + " × "
                + plan.describeRuns() + " · "
                + plan.budget().describe() + " · seed " + plan.seed();
        boolean byGenerations = plan.budget().generations() != null
                && !plan.budget().countsEvaluations()
                && plan.cells().stream().noneMatch(Cell::isProgram);
        return new Origin(
                outline,
                notes,
                "The resolved grid",
                GridText.of(plan),
                facts,
                byGenerations ? Axis.GENERATION : Axis.EVALUATION,
                runtimes,
                OppositionFigures.of(plan, methods));
    }
}
