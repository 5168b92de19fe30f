package obbo.internal.report.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import obbo.internal.experiment.plan.Cell;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.store.Series;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Resources;
import obbo.internal.report.stats.Sample;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.run.Budget;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.runner.ConfigurationResolver;
import obbo.internal.search.runner.MethodRegistry;

/**
 * The means that Ergezer and Simon published for an instance, beside ours for the same content and settings.
 *
 * @param table the number of the paper's table
 * @param opposition our name for the opposition of that table
 */
record PaperRow(
        String table,
        String opposition,
        String instance,
        double paperPlain,
        double paperOpposed,
        double plain,
        double opposed) {

    private static final List<List<String>> PUBLISHED = Resources.text(PaperRow.class, "paper.tsv")
            .lines()
            .skip(1)
            .map(line -> List.of(line.split("\t")))
            .toList();

    /** Under these names a grid is one of the paper's, even when its budget has been overridden. */
    private static final List<String> GRIDS = List.of("paper-tsp", "paper-coloring");

    /** Not the command's methods, since a plug-in may have taken one of the paper's names. */
    private static final MethodRegistry BUILT_IN = MethodRegistry.builtIn();

    static Optional<PaperRow> of(Plan plan, String name, Instance instance, List<Series> variants) {
        Budget budget = GRIDS.contains(plan.name()) ? plan.budget() : Budget.DEFAULT;
        for (List<String> published : PUBLISHED) {
            if (published.get(5).equals(instance.sha256())) {
                String opposition = published.get(1);
                return mean(instance, variants, budget, Oppositions.NONE)
                        .flatMap(plain -> mean(instance, variants, budget, opposition)
                                .map(opposed -> new PaperRow(
                                        published.get(0),
                                        opposition,
                                        name,
                                        Double.parseDouble(published.get(3)),
                                        Double.parseDouble(published.get(4)),
                                        plain,
                                        opposed)));
            }
        }
        return Optional.empty();
    }

    /** The defaults are the paper's settings. */
    private static Optional<Double> mean(Instance instance, List<Series> variants, Budget budget, String opposition) {
        Map<String, String> stated = Map.of(MethodRegistry.ALGORITHM, "bbo", MethodRegistry.OPPOSITION, opposition);
        String key = Cell.of("", "", ConfigurationResolver.resolve(BUILT_IN, instance, stated), budget)
                .key();
        return variants.stream()
                .filter(series ->
                        series.cell().key().equals(key) && !series.runs().isEmpty())
                .map(series ->
                        new Sample(series.outcomes().mapToDouble(Outcome::best).toArray()).mean())
                .findFirst();
    }
}
