package obbo.internal.app;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.grid.Grid;
import obbo.internal.experiment.grid.Planner;
import obbo.internal.experiment.grid.Prepared;
import obbo.internal.experiment.plan.Cell;
import obbo.internal.experiment.plan.Observer;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.PlannedInstance;
import obbo.internal.experiment.plan.Revisions;
import obbo.internal.experiment.schedule.Collector;
import obbo.internal.experiment.schedule.Plugins;
import obbo.internal.experiment.schedule.RunExecutor;
import obbo.internal.experiment.store.FolderLock;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.experiment.store.Results;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.instance.Instance;
import obbo.internal.program.Consent;
import obbo.internal.program.Launcher;
import obbo.internal.report.Summary;
import obbo.internal.report.grid.GridLooks;
import obbo.internal.report.grid.GridReport;
import obbo.internal.report.results.DisplayFormats;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.ConfigurationResolver;
import obbo.internal.search.runner.MethodRegistry;
import org.jspecify.annotations.Nullable;

/** What every use case needs: the instances and methods that can be named, the user's consent to programs, and who listens. */
public record Setup(Catalog catalog, MethodRegistry methods, Consent consent, Observer observer) {
    /** Looks for instances in the given folders, then in those of {@code OBBO_INSTANCES}. */
    public static Setup of(List<Path> instanceFolders, Plugins plugins, Consent consent, Observer observer) {
        List<Path> folders = new ArrayList<>(instanceFolders);
        for (String folder :
                Objects.requireNonNullElse(System.getenv("OBBO_INSTANCES"), "").split(File.pathSeparator)) {
            if (!folder.isBlank()) {
                folders.add(Path.of(folder));
            }
        }
        return new Setup(
                new Catalog(folders, plugins.problems()),
                new MethodRegistry(plugins.methods(), plugins.makers()),
                consent,
                observer);
    }

    /** Returns what checks a grid and loads its instances. */
    public Planner planner(Grid grid) {
        grid.planWith(consent);
        return new Planner(grid, catalog, methods, observer);
    }

    /** Returns what starts a grid's programs, or refuses if there are some and no consent. */
    Launcher launcher(@Nullable Path folder, Prepared grid) {
        Launcher launcher = new Launcher(consent, folder, grid.programs());
        launcher.checkAllowed(grid.plan().programs());
        return launcher;
    }

    /** Opens a folder for the runs of a grid. */
    Collector collector(Path folder, Prepared grid, Execution execution) {
        return new Collector(
                grid, execution.shard(), executor(folder, launcher(folder, grid)), execution.workers(), observer);
    }

    RunExecutor executor(Path folder, Launcher launcher) {
        return new RunExecutor(folder, catalog, methods, launcher);
    }

    /** Makes every derived file again from the journal. */
    @SuppressWarnings("try") // The lock is only held.
    public Summary report(ResultFolder folder, @Nullable String baseline) {
        folder.checkReadable(); // Before the lock would leave a file in a folder that is not ours.
        try (FolderLock lock = folder.lockDerivedFiles();
                Results results = new Results(folder, catalog)) {
            results.warnings().forEach(observer::note);
            folder.removePartialFiles();
            Plan stored = results.plan();
            Optional<String> outlook = GridLooks.outlook(results, GridLooks.advance(results));
            if (!results.plan().equals(stored)) {
                folder.adopt(results.plan(), results.environment(), false, observer::note);
            }
            folder.describe(folder.stored());
            return GridReport.write(
                    results,
                    methods,
                    baseline,
                    Stream.concat(outdated(results).stream(), outlook.stream()).toList());
        }
    }

    /** Returns a warning if stored runs were made by another build of a plug-in than the one that is loaded. */
    Optional<String> outdated(Results results) {
        List<String> variants = results.plan().instances().stream()
                .flatMap(planned -> outdated(results, planned).stream())
                .map(Cell::variant)
                .distinct()
                .toList();
        return variants.isEmpty()
                ? Optional.empty()
                : Optional.of("The results of " + DisplayFormats.list(variants)
                        + " are those of an earlier build of the plug-in. Run the grid again to make them anew.");
    }

    private List<Cell> outdated(Results results, PlannedInstance planned) {
        List<Cell> cells = results.plan().cellsOf(planned).stream()
                .filter(cell -> Revisions.namesCode(cell.revision()) && knowsMethodsOf(cell))
                .toList();
        if (cells.isEmpty()) {
            return cells;
        }
        try {
            Instance instance = results.load(planned);
            return cells.stream().filter(cell -> !isCurrent(cell, instance)).toList();
        } catch (BadInputException e) {
            return List.of(); // The report says so itself.
        }
    }

    private boolean knowsMethodsOf(Cell cell) {
        return methods.algorithmKey().words().contains(cell.algorithm())
                && methods.oppositionKey().words().contains(cell.opposition());
    }

    private boolean isCurrent(Cell cell, Instance instance) {
        Optional<Configuration<?>> configuration =
                ConfigurationResolver.check(methods, instance, cell.settings(), (key, message) -> {});
        return configuration.isPresent() && Revisions.of(configuration.get()).equals(cell.revision());
    }
}
