package obbo.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import obbo.internal.app.AuditGrid;
import obbo.internal.app.Axes;
import obbo.internal.experiment.grid.Grid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "audit",
        description = {
            "Ask of one method what a careful referee would.",
            "Does its opposition help at equal evaluations, and more than random changes do? Does it need an optimum at the"
                    + " centre of the box? Does it beat random search, and keep up with the strongest solver?",
            "By default a variant has " + AuditGrid.RUNS + " runs of " + AuditGrid.EVALUATIONS
                    + " evaluations on each instance."
        },
        footer = "%nExample: obbo audit --algorithm gwo --opposition lens")
final class AuditCommand implements Callable<Integer> {

    @Parameters(
            paramLabel = "INSTANCE",
            description =
                    "A name, a suite, a file or a glob; by default the shifted test functions, or ten small tours.")
    private List<String> instances = new ArrayList<>();

    @Option(
            names = "--twin",
            paramLabel = "KEY=VALUE",
            order = 13,
            description = "The setting that switches off an opposition which is built into the method.")
    private List<String> switches = new ArrayList<>();

    @Mixin
    private RunOptions options;

    @Mixin
    private VariantOptions variants;

    @Mixin
    private BudgetOptions budget;

    @Mixin
    private ReadOptions reading;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() {
        Axes twin = new Axes();
        VariantOptions.addAll(twin, "--twin", switches);
        Grid grid = AuditGrid.of(common.setup(), variants.axes(), twin, instances, reading.keys());
        budget.countEvaluations(AuditGrid.EVALUATIONS);
        return options.run(grid, budget, common);
    }
}
