package obbo.internal.cli;

import obbo.internal.experiment.grid.GridSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "schema",
        description = "Print the JSON Schema of a grid file, for editors.",
        footer = "%nExample: obbo schema > grid.schema.json")
final class SchemaCommand implements Runnable {
    @Mixin
    private CommonOptions common;

    @Override
    public void run() {
        common.console().result(GridSchema.of(common.setup().methods()).stripTrailing());
    }
}
