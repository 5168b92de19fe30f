package obbo.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import obbo.internal.app.Setup;
import obbo.internal.grid.Prepared;
import obbo.internal.plan.RunRecord;
import obbo.internal.program.Launcher;
import obbo.internal.report.TuningFolder;
import obbo.internal.schedule.Batches;
import obbo.internal.schedule.Observer;
import obbo.internal.store.ResultFolder;
import obbo.internal.tune.Entrant;
import obbo.internal.tune.GridArena;
import obbo.internal.tune.IteratedRace;
import obbo.internal.tune.SettingSpace;
import obbo.internal.util.Numbers;

/** Runs the race of {@code tune}, and tells the user how it goes. */
final class RaceJob implements Observer {
    private static final int MOST_FAILURES_SHOWN = 3;

    private final Prepared training;
    private final SettingSpace space;
    private final CommonOptions common;
    private final Console console;
    private final TuningFolder folder;
    private final int threads;
    private List<Entrant> elites = List.of();
    private List<Entrant> entrants = List.of();
    private BooleanSupplier interrupted = () -> false;
    private IntConsumer bar = finished -> {};
    private int failures;

    RaceJob(Prepared training, SettingSpace space, CommonOptions common, TuningFolder folder, int threads) {
        this.folder = folder;
        this.training = training;
        this.space = space;
        this.common = common;
        this.threads = threads;
        console = common.console();
    }

    /** Returns an exit status. There is a winner only if that is {@link Main#DONE}. */
    int run(int runs) {
        Progress progress = new Progress(console, runs);
        bar = finished -> progress.update(finished, (double) finished / runs);
        String again = "\nInterrupted. " + common.howToResume(folder.root());
        try (Interruption signal = new Interruption(() -> console.error(again));
                Launcher launcher = common.launcher(folder.race(), training.programs());
                Batches batches = new Batches(
                        training,
                        common.setup().executor(folder.race(), launcher),
                        () -> Setup.localEngine(threads, training, console::note),
                        this)) {
            interrupted = signal::requested;
            SplittableRandom random = new SplittableRandom(training.plan().seed());
            IteratedRace race = new IteratedRace(
                    space, new GridArena(training.plan(), batches, random.split()), random.split(), this::show);
            elites = race.run(runs);
            entrants = race.entrants();
            console.progress(String.format(
                    Locale.ROOT, "The race took %.1f s%s.", progress.elapsed(), GridJob.stored(batches.stored())));
        } catch (CancellationException e) {
            return Main.INTERRUPTED;
        } finally {
            console.clearStatus();
        }
        long failed = entrants.stream().filter(Entrant::failed).count();
        if (elites.isEmpty()) {
            console.error(
                    "Every candidate that was left has failed, so there is no winner. The same command tries again.");
        } else if (failed > 0) {
            console.error(Numbers.count(failed, "candidate")
                    + " dropped out because a run failed; candidates.csv shows which.");
        }
        return elites.isEmpty() ? Main.FAILED : Main.DONE;
    }

    Entrant winner() {
        return elites.getFirst();
    }

    List<Entrant> entrants() {
        return entrants;
    }

    private void show(IteratedRace.Round round) {
        if (!round.elites().isEmpty()) {
            console.progress("Round " + round.number() + ", after " + Numbers.count(round.runsSoFar(), "run")
                    + ": the best of " + round.entrants() + " is "
                    + round.elites().getFirst().candidate().describe());
        }
    }

    @Override
    public void note(String message) {
        console.note(message);
    }

    @Override
    public void progress(int finished, double share) {
        bar.accept(finished);
    }

    @Override
    public void failed(RunRecord record) {
        failures++;
        if (failures <= MOST_FAILURES_SHOWN) {
            console.error(GridJob.failure(record, new ResultFolder(folder.race()), common));
        }
    }

    @Override
    public boolean wantsStop() {
        return interrupted.getAsBoolean();
    }
}
