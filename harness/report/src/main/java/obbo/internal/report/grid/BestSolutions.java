package obbo.internal.report.grid;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import obbo.internal.experiment.store.Series;
import obbo.internal.problems.catalog.Solutions;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.space.Solution;
import obbo.internal.problems.util.DistinctNames;
import obbo.internal.problems.util.FileNames;
import obbo.internal.problems.util.WholeFiles;
import org.jspecify.annotations.Nullable;

/** The folder {@code best/}: a file for each cell that has a result. */
final class BestSolutions {
    private final Path folder;
    private final DistinctNames names = new DistinctNames();
    private final Set<Path> current = new HashSet<>();

    BestSolutions(Path root) {
        folder = root.resolve("best");
    }

    /** Returns the name of a cell's file, without its extension. */
    String claimName(Series series) {
        return names.claim(FileNames.safe(series.cell().instance()) + "."
                + FileNames.safe(series.cell().variant()));
    }

    /** Writes a cell's file. Without the instance, it can only list the solution's values. */
    void add(String name, Series series, @Nullable Instance instance) {
        Solution solution = series.bestSolution();
        if (solution == null) {
            return;
        }
        Path file = folder.resolve(name + (instance == null ? ".txt" : Solutions.extension(instance)));
        String text = instance == null ? solution.text() : Solutions.write(instance, solution.array());
        current.add(file);
        if (!holds(file, text)) {
            WholeFiles.write(file, text);
        }
    }

    /** Reading a small file costs far less than forcing it to the disk again. */
    private static boolean holds(Path file, String text) {
        try {
            return Files.exists(file) && Arrays.equals(Files.readAllBytes(file), text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            return false;
        }
    }

    /** Removes the files that belong to no current cell. */
    void removeOthers() {
        WholeFiles.list(folder).stream()
                .filter(file -> Files.isRegularFile(file) && !current.contains(file))
                .forEach(file -> WholeFiles.attempt("tidy", folder, () -> Files.deleteIfExists(file)));
    }
}
