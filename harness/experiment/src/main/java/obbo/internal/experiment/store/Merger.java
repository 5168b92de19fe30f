package obbo.internal.experiment.store;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Json;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.util.Invocation;
import obbo.internal.problems.util.Numbers;
import obbo.internal.program.Program;
import obbo.internal.program.ProgramCopy;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.run.StopReason;
import obbo.internal.search.runner.MethodRegistry;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Joins result folders. Every conflict is found before anything is written, and the sources are only read. */
public final class Merger {
    /** How many runs were added to the target, and how many were repeats of one that it has. */
    public record Merged(int added, int repeats) {}

    /** A run that ended on time, or that read the clock for its progress, may differ from its repeat by timing alone. */
    private record Seen(String digest, boolean timed, double best, ResultFolder folder) {}

    private final Map<String, Seen> successes = new HashMap<>();
    private final Set<String> written = new HashSet<>();
    private final Set<String> copied = new HashSet<>();
    private int added;
    private int repeats;

    private Merger() {}

    /** Adds the sources to the target. If the target is a result folder already, its own runs and plan take part. */
    @SuppressWarnings("try") // The lock is only held.
    public static Merged merge(
            List<ResultFolder> sources,
            ResultFolder target,
            Catalog catalog,
            MethodRegistry methods,
            Consumer<String> notes) {
        target.checkUsable();
        List<ResultFolder> folders = new ArrayList<>(sources);
        if (target.hasPlan()) {
            folders.addFirst(target);
        }
        PlanUnion union = new PlanUnion();
        folders.forEach(union::add);
        Plan plan = union.plan(catalog, methods);
        Merger merger = new Merger();
        for (ResultFolder folder : folders) {
            try (Journal journal = folder.journal()) {
                journal.warnings().forEach(notes);
                journal.all().filter(journal::isLastAttempt).forEach(record -> merger.check(folder, record));
            }
        }
        forEachRun(target, record -> merger.written.add(keyOf(record)));
        try (JournalWriter writer = target.writer("merged", notes);
                FolderLock lock = target.lockDerivedFiles()) {
            for (ResultFolder source : sources) {
                source.stored().plan().instances().stream()
                        .map(instance -> instance.source().file())
                        .forEach(file -> merger.copyInstance(file, source, target));
                merger.copyPrograms(source.stored().plan().programs(), source, target);
                forEachRun(source, record -> merger.copy(record, source, target, writer));
            }
            target.adopt(plan, folders.getFirst().stored().environment(), true, notes);
        }
        return new Merged(merger.added, merger.repeats);
    }

    private static void forEachRun(ResultFolder folder, Consumer<RunRecord> action) {
        try (Journal journal = folder.journal()) {
            journal.all().forEach(action);
        }
    }

    private static String keyOf(RunRecord record) {
        String state = record.outcome() != null ? "done" : record.failure() != null ? "failed" : "retired";
        return String.join(" ", record.spec().id(), record.revision(), String.valueOf(record.attempt()), state);
    }

    private void check(ResultFolder folder, RunRecord record) {
        Outcome outcome = record.outcome();
        if (outcome == null) {
            return;
        }
        Seen now = new Seen(
                DigestUtils.sha256Hex(Json.MAPPER.writeValueAsBytes(outcome)),
                outcome.stop() == StopReason.SECONDS || outcome.timeSteps() != null,
                outcome.best(),
                folder);
        Seen first = successes.putIfAbsent(record.spec().id() + record.revision(), now);
        if (first != null && !first.digest().equals(now.digest()) && !first.timed() && !now.timed()) {
            throw new BadInputException("conflict: run " + record.spec().id() + " ("
                    + record.spec().instance() + ", " + record.spec().variant() + ") has different results in "
                    + first.folder().root() + " (best " + Numbers.exact(first.best()) + ") and " + folder.root()
                    + " (best " + Numbers.exact(now.best())
                    + "), so nothing was merged; '" + Invocation.of("rerun") + "' on each shows which is right");
        }
    }

    private void copy(RunRecord record, ResultFolder from, ResultFolder target, JournalWriter writer) {
        int runs = record.outcome() == null && record.failure() == null ? 0 : 1;
        if (written.add(keyOf(record))) {
            copyInstance(record.spec().source().file(), from, target);
            copyPrograms(record.spec().programs(), from, target);
            writer.append(record);
            added += runs;
        } else {
            repeats += runs;
        }
    }

    private void copyPrograms(List<Program> programs, ResultFolder from, ResultFolder target) {
        for (Program program : programs) {
            if (!copied.contains(program.copyPath())) {
                new ProgramCopy(from.root(), program).whole().ifPresent(copy -> {
                    ProgramCopy.keep(copy, target.root());
                    copied.add(program.copyPath());
                });
            }
        }
    }

    private void copyInstance(@Nullable String file, ResultFolder from, ResultFolder target) {
        if (file != null && !copied.contains(file) && Files.exists(from.root().resolve(file))) {
            target.keepInstance(file, from.root().resolve(file));
            copied.add(file);
        }
    }
}
