package obbo.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.report.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Build every table and the report again from the stored runs, also of an unfinished grid.",
        footer = "%nExample: obbo report out/quickstart --baseline cw")
final class ReportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The result folder.")
    private Path directory;

    @Option(
            names = "--baseline",
            paramLabel = "NAME",
            order = 1,
            description = "The variant to compare the others with.")
    private @Nullable String baseline;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() {
        return show(new ResultFolder(directory), baseline, common);
    }

    /** Writes the derived files, prints the tables, and returns the exit status. */
    static int show(ResultFolder folder, @Nullable String baseline, CommonOptions common) {
        Summary summary = common.setup().report(folder, baseline);
        show(summary, folder.root(), common.console());
        return summary.failed() > 0 ? Main.FAILED : Main.DONE;
    }

    static void show(Summary summary, Path folder, Console console) {
        console.progress("");
        console.result(summary);
        console.events().message("folder", folder.toString());
        console.progress("\nThe report is " + folder.resolve("report.html"));
    }
}
