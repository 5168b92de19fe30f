package obbo.internal.cli;

import java.nio.file.Path;
import java.util.List;
import obbo.internal.app.SolveJob;
import obbo.internal.experiment.grid.Grid;
import obbo.internal.problems.catalog.Solutions;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "eval",
        description = "Check a solution file and print its value.",
        footer = "%nExample: obbo eval berlin52 my.tour")
final class EvalCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "INSTANCE", description = "A name in the catalog, or a file.")
    private String name;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SOLUTION",
            description =
                    "A tour of TSPLIB or Concorde, or one city, colour or coordinate a line; default the order 1..n.")
    private @Nullable Path solution;

    @Mixin
    private ReadOptions reading;

    @Mixin
    private CommonOptions common;

    @Override
    public void run() {
        Grid grid = reading.grid("eval", List.of(name));
        Instance instance = SolveJob.only(common.setup().planner(grid).instances());
        double cost = solution == null ? Solutions.costOfIdentity(instance) : Solutions.cost(instance, solution);
        common.console().flaw(instance, cost);
        common.console().result(Numbers.exact(cost));
    }
}
