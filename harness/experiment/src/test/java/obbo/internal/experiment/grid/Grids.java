package obbo.internal.experiment.grid;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.PlannedInstance;
import obbo.internal.experiment.plan.Variant;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.search.runner.MethodRegistry;
import org.junit.jupiter.api.io.TempDir;

/** Plans grids in a scratch folder. In their text, " / " is a line break. */
abstract class Grids {
    static final String ONE = "instances: [burma14] / ";

    final List<String> warnings = new ArrayList<>();
    final List<Path> instanceFolders = new ArrayList<>();
    boolean skipMissing;

    @TempDir
    Path folder;

    Path write(String name, byte[] bytes) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path write(String name, String text) {
        return write(name, text.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8));
    }

    void writeCities(String... names) {
        for (String name : names) {
            write(name, "DIMENSION: 3 / EDGE_WEIGHT_TYPE: EUC_2D / NODE_COORD_SECTION / 1 0 0 / 2 3 0 / 3 3 4");
        }
    }

    Plan plan(Path file) {
        Catalog catalog = new Catalog(instanceFolders, List.of(), folder.resolve(".cache"));
        Grid grid = GridFile.read(file, warnings::add);
        return new Planner(grid, catalog, MethodRegistry.builtIn(), warnings::add)
                .prepare(skipMissing)
                .plan();
    }

    Plan plan(String text) {
        return plan(write("grid.yaml", text));
    }

    /** Returns the message that refuses a grid, without the scratch folder's path. */
    String refusal(String text) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> plan(text));
        return Objects.requireNonNull(refusal, "the grid was accepted")
                .getMessage()
                .replace(folder.resolve("grid.yaml").toString(), "grid.yaml");
    }

    static List<String> variants(Plan plan) {
        return plan.variants().stream().map(Variant::name).toList();
    }

    static List<String> instances(Plan plan) {
        return plan.instances().stream().map(PlannedInstance::name).toList();
    }
}
