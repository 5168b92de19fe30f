package obbo.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import obbo.internal.experiment.grid.GridFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Run a grid, or what is left of it, and write the results.",
        footer = "%nExample: obbo run configs/orders.yaml --runs 5")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "GRID.yaml", description = "The grid file.")
    private Path file;

    @Mixin
    private RunOptions options;

    @Mixin
    private BudgetOptions budget;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() {
        return options.run(GridFile.read(file, common.console()::note), budget, common);
    }
}
