package obbo.internal.cli;

import java.util.List;
import java.util.concurrent.Callable;
import obbo.internal.app.CompareGrid;
import obbo.internal.experiment.grid.Grid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = {
            "Run a grid made from flags.",
            "By default it compares none, every opposition made for the problem, and the random control."
        },
        footer = "%nExample: obbo compare berlin52 st70 --opposition none,cw,random --set jumping-rate=0.1,0.3")
final class CompareCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "INSTANCE", description = "A name in the catalog, a file or a glob.")
    private List<String> instances;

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
        Grid grid = reading.grid("compare", instances);
        grid.chooseBlocks(new CompareGrid(common.setup().methods(), variants.axes())::blocks);
        return options.run(grid, budget, common);
    }
}
