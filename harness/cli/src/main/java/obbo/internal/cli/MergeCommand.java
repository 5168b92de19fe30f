package obbo.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import obbo.internal.experiment.store.Merger;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.problems.util.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = {
            "Join shards or separate experiments.",
            "Repeats that differ only in timing are dropped. On a conflict nothing is written."
        },
        footer = "%nExample: obbo merge out/part-0 out/part-1 --out out/whole")
final class MergeCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The result folders, which are only read.")
    private List<Path> sources;

    @Option(names = "--out", required = true, paramLabel = "DIR", order = 1, description = "The folder to add them to.")
    private Path out = Path.of("");

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() {
        ResultFolder target = new ResultFolder(out);
        Merger.Merged tally = Merger.merge(
                sources.stream().map(ResultFolder::new).toList(),
                target,
                common.setup().catalog(),
                common.setup().methods(),
                common.console()::note);
        common.console()
                .progress("Added " + Numbers.count(tally.added(), "run") + " to " + out + ", and dropped "
                        + Numbers.count(tally.repeats(), "repeat") + ".");
        return ReportCommand.show(target, null, common);
    }
}
