package obbo.internal.cli;

import java.nio.file.Path;
import obbo.internal.app.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "status",
        description = "Show what a grid has done, also while it runs, and the means so far.",
        footer = "%nExample: obbo status out/orders")
final class StatusCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "The result folder.")
    private Path directory;

    @Mixin
    private CommonOptions common;

    @Override
    public void run() {
        Status status = Status.of(common.setup(), directory);
        Console console = common.console();
        console.paragraph(status.tally().counts());
        status.outlook().ifPresent(console::paragraph);
        console.result("");
        console.result(status.tally().means(Integer.MAX_VALUE));
    }
}
