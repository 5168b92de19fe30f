package obbo.internal.app;

import java.nio.file.Path;
import java.util.Optional;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.experiment.store.Results;
import obbo.internal.report.grid.GridLooks;

/**
 * The use case of {@code status}: how far a folder's grid is. It takes no lock and writes nothing, so the grid may be running.
 *
 * @param outlook with {@code runs: auto}, whether another round is needed
 */
public record Status(Tally tally, Optional<String> outlook) {
    public static Status of(Setup setup, Path folder) {
        try (Results results = new Results(new ResultFolder(folder), setup.catalog())) {
            results.warnings().forEach(setup.observer()::note);
            Optional<Plan> next = GridLooks.advance(results);
            Optional<String> outlook = GridLooks.outlook(results, next);
            next.ifPresent(results::moveTo);
            return new Status(new Tally(results), outlook);
        }
    }
}
