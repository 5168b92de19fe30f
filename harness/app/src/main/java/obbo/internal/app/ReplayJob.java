package obbo.internal.app;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Observer;
import obbo.internal.experiment.plan.Revisions;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.experiment.schedule.RunExecutor;
import obbo.internal.experiment.store.Journal;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Numbers;
import obbo.internal.program.Launcher;
import obbo.internal.program.Program;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.run.Watcher;
import obbo.internal.search.runner.Configuration;
import org.jspecify.annotations.Nullable;

/** The use case of {@code rerun}: make stored runs again on the calling thread, and check them against their records. */
public final class ReplayJob implements AutoCloseable {
    /**
     * What a replay found.
     *
     * @param outcome null if the run threw
     * @param finding whether it matches the record, and if not, why; one or more lines
     */
    public record Result(
            @Nullable Outcome outcome, @Nullable Throwable failure, boolean matches, String finding) {}

    private final RunExecutor runExecutor;
    private final List<RunRecord> records;

    /** Selects the runs whose id has some start, or those with a seed. One of the two is null. */
    public ReplayJob(Setup setup, Path folder, @Nullable String id, @Nullable Long seed) {
        Launcher launcher = new Launcher(setup.consent(), folder, List.of());
        runExecutor = setup.executor(folder, launcher);
        records = latest(select(new ResultFolder(folder), id, seed, setup.observer()), runExecutor);
        List<Program> programs = records.stream()
                .flatMap(record -> record.spec().programs().stream())
                .distinct()
                .toList();
        launcher.checkAllowed(programs);
        programs.forEach(program -> launcher.whyCopyRuns(program).ifPresent(setup.observer()::note));
    }

    private static List<RunRecord> select(
            ResultFolder folder, @Nullable String id, @Nullable Long seed, Observer observer) {
        folder.checkReadable();
        String start = id == null ? "" : id.toLowerCase(Locale.ROOT);
        List<RunRecord> records;
        try (Journal journal = folder.journal()) {
            journal.warnings().forEach(observer::note);
            records = journal.select(
                            (runId, runSeed) -> runId.startsWith(start) && (seed == null || seed.equals(runSeed)))
                    .toList();
        }
        if (records.isEmpty()) {
            throw new BadInputException(folder.root() + " has no run with the "
                    + (id == null ? "seed " + seed : "id '" + id + "'") + "; take one from its runs.csv");
        }
        if (id != null
                && records.stream().map(record -> record.spec().id()).distinct().count() > 1) {
            throw new BadInputException("more than one run's id starts with '" + id + "'; give more of it");
        }
        return records;
    }
    /** A run may be stored under several revisions. This keeps that of the loaded code, or else the last. */
    private static List<RunRecord> latest(List<RunRecord> records, RunExecutor runExecutor) {
        Map<String, RunRecord> byId = new LinkedHashMap<>();
        for (RunRecord record : records) {
            String current = Revisions.of(configuration(runExecutor, record.spec()));
            byId.merge(record.spec().id(), record, (old, next) -> old.revision().equals(current) ? old : next);
        }
        return List.copyOf(byId.values());
    }

    private static Configuration<?> configuration(RunExecutor runExecutor, RunSpec spec) {
        try {
            return runExecutor.configuration(spec);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "cannot replay " + spec.id() + ": " + e.getMessage()
                            + "\nIf it was made with a plug-in, give --plugin JAR.",
                    e);
        }
    }

    public List<RunRecord> records() {
        return records;
    }

    public Instance instanceOf(RunRecord record) {
        return runExecutor.configuration(record).instance();
    }

    public Result replay(RunRecord record, Watcher watcher) {
        RunSpec spec = record.spec();
        Configuration<?> configuration = runExecutor.configuration(record);
        Outcome stored = record.outcome();
        Outcome now;
        try {
            now = runExecutor.replay(record, watcher);
        } catch (RuntimeException | Error e) {
            String cause = e.toString().lines().findFirst().orElse("");
            return new Result(
                    null,
                    e,
                    false,
                    (stored == null ? "fails again: " : "DIFFERS from the record: it fails with ") + cause);
        }
        if (now.equals(stored)) {
            return new Result(now, null, true, "matches the record: " + describe(now, spec));
        }
        if (stored != null && !spec.programs().isEmpty() && differInLastDigits(stored, now)) {
            return new Result(
                    now, null, true, "matches the record but for the program's last digits: " + describe(now, spec));
        }
        return new Result(now, null, false, difference(record, configuration, now));
    }

    private static boolean differInLastDigits(Outcome stored, Outcome now) {
        return stored.solution().equals(now.solution())
                && stored.evaluations() == now.evaluations()
                && stored.best() != now.best()
                && Math.abs(stored.best() - now.best()) <= Numbers.roundOff(stored.best(), now.best());
    }

    private static String difference(RunRecord record, Configuration<?> configuration, Outcome now) {
        Outcome stored = record.outcome();
        String revision = Revisions.of(configuration);
        String why;
        if (stored == null) {
            why = "The failure is gone. Running the grid again stores this run.";
        } else if (!record.spec().programs().isEmpty() && record.revision().equals(revision)) {
            why =
                    "The program's own files are the same. So it does not depend on its input alone, or something else that it uses has changed.";
        } else if (record.revision().equals(revision)) {
            why = "The revision is the same (" + revision + "), so this is a fault: the code changed without a"
                    + " new revision, or does not depend on its seed alone.";
        } else if (Revisions.namesCode(record.revision()) && !Revisions.namesCode(revision)) {
            why = "It was made by a plug-in that has a built-in method's name; give --plugin JAR.";
        } else if (Revisions.declared(record.revision()).equals(configuration.declaredRevision())) {
            why = "A plug-in's code " + (Revisions.namesCode(record.revision()) ? "has" : "may have")
                    + " changed since, which would explain this. Running the grid again makes its runs anew.";
        } else {
            why = "The code was revised since, from " + Revisions.declared(record.revision()) + " to "
                    + configuration.declaredRevision()
                    + ", so this is expected. Running the grid again makes its runs anew.";
        }
        String then = stored == null ? record.cause() : describe(stored, record.spec());
        String again = describe(now, record.spec());
        return "DIFFERS from the record\nstored: " + then + "\nnow:    " + again
                + (then.equals(again) ? ", with another curve or solution" : "") + "\n" + why;
    }

    private static String describe(Outcome outcome, RunSpec spec) {
        return "best " + Numbers.exact(outcome.best()) + " after " + Numbers.count(outcome.evaluations(), "evaluation")
                + (spec.isProgram() ? "" : " in " + Numbers.count(outcome.generations(), "generation"));
    }

    @Override
    public void close() {
        runExecutor.close();
    }
}
