package obbo.internal.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import obbo.api.problem.BadInputException;
import obbo.internal.engine.Configuration;
import obbo.internal.engine.Runner;
import obbo.internal.plan.Revisions;
import obbo.internal.plan.RunRecord;
import obbo.internal.plan.RunSpec;
import obbo.internal.program.Launcher;
import obbo.internal.run.Drift;
import obbo.internal.run.Outcome;
import obbo.internal.schedule.RunExecutor;
import obbo.internal.store.Journal;
import obbo.internal.store.ResultFolder;
import obbo.internal.util.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rerun",
        description = "Replay a stored run on one thread, and check it against the record.",
        footer = "%nExample: obbo rerun out/quickstart RUN_ID --trace trace.csv")
final class RerunCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "DIR", description = "The result folder.")
    private Path directory;

    @Parameters(index = "1", arity = "0..1", paramLabel = "RUN_ID", description = "An id in runs.csv, or its start.")
    private @Nullable String id;

    @Option(names = "--seed", paramLabel = "S", order = 1, description = "Replay every run with this seed in runs.csv.")
    private @Nullable Long seed;

    @Mixin
    private RunFiles files;

    @Mixin
    private CommonOptions common;

    private boolean allMatch = true;
    private double lowest = Double.POSITIVE_INFINITY;

    @Override
    public Integer call() {
        try (Launcher launcher = common.launcher(directory, List.of())) {
            RunExecutor runExecutor = common.setup().executor(directory, launcher);
            List<RunRecord> records = latest(select(), runExecutor);
            launcher.checkAllowed(records.stream()
                    .flatMap(record -> record.spec().programs().stream())
                    .distinct()
                    .toList());
            records.stream()
                    .flatMap(record -> record.spec().programs().stream())
                    .distinct()
                    .flatMap(program -> launcher.whyCopyRuns(program).stream())
                    .forEach(common.console()::note);
            files.checkNoLinkIn(directory);
            files.check(records.stream()
                    .map(record -> configuration(runExecutor, record.spec()).instance())
                    .toList());
            files.tracing(
                    tracer -> records.forEach(record -> replay(record, runExecutor.configuration(record), tracer)));
        }
        return allMatch ? Main.DONE : Main.FAILED;
    }

    private List<RunRecord> select() {
        if ((id == null) == (seed == null)) {
            throw new BadInputException("give either a run's id or --seed S; both are columns of runs.csv");
        }
        ResultFolder folder = new ResultFolder(directory);
        folder.checkReadable();
        String start = id == null ? "" : id.toLowerCase(Locale.ROOT);
        List<RunRecord> records;
        try (Journal journal = folder.journal()) {
            journal.warnings().forEach(common.console()::note);
            records = journal.select(
                    (runId, runSeed) -> runId.startsWith(start) && (seed == null || seed.equals(runSeed)));
        }
        if (records.isEmpty()) {
            throw new BadInputException(directory + " has no run with the "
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

    private void replay(RunRecord record, Configuration<?> configuration, RunFiles.Tracer tracer) {
        RunSpec spec = record.spec();
        Console console = common.console();
        console.result(spec.id() + ": " + spec.variant() + " on " + spec.instance() + ", run " + spec.run() + ", seed "
                + spec.seed());
        Outcome stored = record.outcome();
        Outcome now;
        try {
            now = Runner.run(configuration, spec.budget(), spec.seed(), stored, tracer.of(spec.id(), spec.isProgram()));
        } catch (RuntimeException | Error e) {
            console.error(RunRecord.traceOf(e).stripTrailing());
            String cause = e.toString().lines().findFirst().orElse("");
            console.result(
                    stored == null ? "  fails again: " + cause : "  DIFFERS from the record: it fails with " + cause);
            allMatch = false;
            return;
        }
        double cost = configuration.instance().family().objective().signed(now.best());
        if (files.solution != null && cost < lowest) {
            lowest = cost;
            RunFiles.write(files.solution, configuration.instance(), now.solution());
        }
        console.flaw(configuration.instance(), now.best());
        if (now.equals(stored)) {
            console.result("  matches the record: " + describe(now, spec));
        } else if (stored != null && !spec.programs().isEmpty() && differInLastDigits(stored, now)) {
            console.result("  matches the record but for the program's last digits: " + describe(now, spec));
        } else {
            allMatch = false;
            console.result(difference(record, configuration, now));
        }
    }

    private static boolean differInLastDigits(Outcome stored, Outcome now) {
        return stored.solution().equals(now.solution())
                && stored.evaluations() == now.evaluations()
                && stored.best() != now.best()
                && Math.abs(stored.best() - now.best()) <= Drift.between(stored.best(), now.best());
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
        return "  DIFFERS from the record\n  stored: " + then + "\n  now:    " + again
                + (then.equals(again) ? ", with another curve or solution" : "") + "\n  " + why;
    }

    private static String describe(Outcome outcome, RunSpec spec) {
        return "best " + Numbers.exact(outcome.best()) + " after " + Numbers.count(outcome.evaluations(), "evaluation")
                + (spec.isProgram() ? "" : " in " + Numbers.count(outcome.generations(), "generation"));
    }
}
