package obbo.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.app.Setup;
import obbo.internal.grid.Grid;
import obbo.internal.grid.Planner;
import obbo.internal.grid.Prepared;
import obbo.internal.grid.TuningFile;
import obbo.internal.grid.Value;
import obbo.internal.instance.Instance;
import obbo.internal.plan.Plan;
import obbo.internal.plan.PlannedInstance;
import obbo.internal.plan.Seeds;
import obbo.internal.program.Bundle;
import obbo.internal.program.ProgramCopy;
import obbo.internal.report.Summary;
import obbo.internal.report.TuningFolder;
import obbo.internal.results.DisplayFormats;
import obbo.internal.tune.Ablation;
import obbo.internal.tune.Candidate;
import obbo.internal.tune.SettingSpace;
import obbo.internal.tune.Tuning;
import obbo.internal.util.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tune",
        description = {
            "Race settings against each other, then test the winner on other instances.",
            "It writes the winner to best.yaml, and resumes if it is interrupted."
        },
        footer = "%nExample: obbo tune configs/tuning/choose-opposition.yaml")
final class TuneCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The tuning file.")
    private Path path;

    @Mixin
    private PlaceOptions place;

    @Option(
            names = "--dry-run",
            order = 30,
            description = "Check the file and show what would be raced; write nothing.")
    private boolean dryRun;

    @Mixin
    private BudgetOptions budget;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() {
        Console console = common.console();
        TuningFile file = TuningFile.read(path, common.setup().methods(), console::note);
        Prepared test = prepare(file.test(Map.of()), null);
        // A master seed of its own, so that the test has new seeds even on the same instances.
        Prepared training = prepare(file.training(), Seeds.of(test.plan().seed(), "race", 0));
        SettingSpace space = new SettingSpace(
                file,
                common.setup().methods(),
                Stream.concat(training.instances().stream(), test.instances().stream())
                        .toList());
        Candidate usual = space.usual();
        TuningFolder folder =
                new TuningFolder(Setup.folder(place.out, test.plan()).root());
        folder.checkUsable();
        if (test.plan().budget().limits().containsKey("target")) {
            throw new BadInputException(
                    "a race compares the best values of its runs, and those that end at a target are all alike; leave out the target");
        }
        List<Bundle> programs = Stream.concat(training.programs().stream(), test.programs().stream())
                .distinct()
                .toList();
        common.launcher(null, programs)
                .checkAllowed(
                        dryRun
                                ? List.of()
                                : programs.stream().map(Bundle::program).toList());

        Consumer<String> out = dryRun ? console::result : console::progress;
        out.accept(test.plan().name() + ": a race of " + Numbers.count(file.runs(), "run") + " of "
                + test.plan().budget().describe() + " on "
                + Numbers.count(training.instances().size(), "instance"));
        space.tunables().forEach(tunable -> out.accept("  " + tunable.name() + ": " + tunable.describe()));
        if (dryRun) {
            file.fixed().forEach((key, value) -> out.accept("  " + key + ": always " + value.text()));
            return Main.DONE;
        }
        // A script may be edited before the race is over.
        test.programs()
                .forEach(program ->
                        Stream.of(folder.ablation(), folder.test()).forEach(root -> ProgramCopy.keep(program, root)));
        RaceJob race = new RaceJob(training, space, common, folder, place.threads());
        int status = race.run(file.runs());
        return status == Main.DONE ? judge(file, space, usual, race, folder, cautions(training, test)) : status;
    }

    private Prepared prepare(Grid grid, @Nullable Long seed) {
        budget.applyTo(grid);
        if (seed != null) {
            grid.set(Grid.SEED.name(), Value.ofFlag("", seed.toString()));
        }
        grid.whenFileIsRead(common.console()::reading);
        return Planner.prepare(grid, common.setup().catalog(), common.setup().methods(), false, common.console()::note);
    }

    private static List<String> cautions(Prepared training, Prepared test) {
        Set<String> raced = training.instances().stream().map(Instance::sha256).collect(Collectors.toSet());
        List<String> seen = test.plan().instances().stream()
                .filter(instance -> raced.contains(instance.source().sha256()))
                .map(PlannedInstance::name)
                .toList();
        List<String> cautions = new ArrayList<>();
        if (!seen.isEmpty()) {
            cautions.add("This result is optimistic, since the winner was both chosen and tested on "
                    + DisplayFormats.list(seen) + ". Name other instances under 'test'.");
        }
        if (test.plan().budget().generations() != null) {
            cautions.add(
                    "A budget in generations favours the settings that spend the most evaluations in one, such as a large population.");
        }
        return cautions;
    }

    /** Runs the two grids that follow the race, and shows what they found. */
    private int judge(
            TuningFile file,
            SettingSpace space,
            Candidate usual,
            RaceJob race,
            TuningFolder folder,
            List<String> cautions) {
        Candidate winner = race.winner().candidate();
        Ablation ablation = new Ablation(space, winner);
        List<Ablation.Worth> worths = new ArrayList<>();
        int status = Main.DONE;
        if (ablation.variants().size() > 1) {
            common.console().progress("\nPutting each setting back to its default, to see which mattered.");
            GridJob job = job(file.test(ablation.variants()), folder.ablation());
            status = job.run(summary -> worths.addAll(ablation.worths(summary.study())));
            if (status == Main.INTERRUPTED) {
                return Main.INTERRUPTED;
            }
        }

        boolean unbeaten = winner.identity().equals(usual.identity());
        Map<String, Map<String, String>> variants = new LinkedHashMap<>(Map.of("default", usual.settings()));
        if (!unbeaten) {
            variants.put(Ablation.TUNED, winner.settings());
        }
        Plan best = prepare(file.test(Map.of(Ablation.TUNED, winner.settings())), null)
                .plan();
        common.console().progress("\nTesting the winner on new seeds.");
        int tested = job(file.test(variants), folder.test()).run(summary -> {
            Tuning tuning = new Tuning(
                    best.name(),
                    space.tunables(),
                    race.entrants(),
                    race.winner(),
                    usual,
                    worths,
                    unbeaten
                            ? "No candidate beat the default settings."
                            : summary.contents().conclusion(),
                    cautions);
            folder.write(tuning, best, summary.study().design());
            show(tuning, summary, unbeaten, folder);
        });
        return Math.max(status, tested);
    }

    private GridJob job(Grid grid, Path out) {
        return new GridJob(grid, common, new RunOptions(place.in(out)), budget);
    }

    private void show(Tuning tuning, Summary test, boolean unbeaten, TuningFolder folder) {
        Console console = common.console();
        console.progress("");
        console.result(tuning.table());
        console.result("");
        console.result(test);
        if (unbeaten) {
            console.result(tuning.conclusion());
        }
        tuning.cautions().forEach(console::paragraph);
        console.progress("\nThe winner is " + folder.best() + ", and the report is " + folder.page());
    }
}
