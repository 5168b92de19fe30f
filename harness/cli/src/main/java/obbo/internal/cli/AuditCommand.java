package obbo.internal.cli;

import static obbo.internal.engine.MethodRegistry.ALGORITHM;
import static obbo.internal.engine.MethodRegistry.OPPOSITION;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.grid.Grid;
import obbo.internal.grid.Value;
import obbo.internal.plan.AuditPlan;
import obbo.internal.util.Invocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "audit",
        description = {
            "Ask of one method what a careful referee would.",
            "Does its opposition help at equal evaluations, and more than random changes do? Does it need an optimum at the"
                    + " centre of the box? Does it beat random search, and keep up with the strongest solver?",
            "By default a variant has " + AuditCommand.RUNS + " runs of " + AuditCommand.EVALUATIONS
                    + " evaluations on each instance."
        },
        footer = "%nExample: obbo audit --algorithm gwo --opposition lens")
final class AuditCommand implements Callable<Integer> {
    static final int RUNS = 15;
    static final int EVALUATIONS = 25_000;

    @Parameters(
            paramLabel = "INSTANCE",
            description =
                    "A name, a suite, a file or a glob; by default the shifted test functions, or ten small tours.")
    private List<String> instances = new ArrayList<>();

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
        if (reading.states(AuditPlan.SHIFT)) {
            throw new BadInputException(
                    "an audit runs the test functions both shifted and unshifted, so leave out 'shift'");
        }
        Map<String, Grid.Factor> axes = variants.axes();
        Map<String, String> method = VariantOptions.single(axes);
        if (!method.containsKey(ALGORITHM) && !method.containsKey(OPPOSITION)) {
            throw new BadInputException("name the method to audit, as in '"
                    + Invocation.of("audit --algorithm gwo --opposition lens") + "'");
        }
        AuditGrid audit = new AuditGrid(common.setup(), method);
        Grid grid = reading.grid(audit.name(), instances.isEmpty() ? audit.usualInstances() : instances);
        grid.set(Grid.RUNS.name(), Value.ofFlag("--runs", Integer.toString(RUNS)));
        grid.set(Grid.CONTROLS.name(), Value.ofFlag("--controls", Boolean.toString(audit.opposes())));
        grid.audit(audit::centreProbes);
        grid.chooseBlocks(
                loaded -> Stream.concat(Stream.of(List.copyOf(axes.values())), audit.references(loaded).stream())
                        .toList());
        budget.countEvaluations(EVALUATIONS);
        return new GridJob(grid, common, options, budget).run();
    }
}
