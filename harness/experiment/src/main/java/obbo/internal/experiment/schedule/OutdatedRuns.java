package obbo.internal.experiment.schedule;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import obbo.internal.experiment.plan.Cell;
import obbo.internal.experiment.plan.Revisions;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.store.Journal;
import obbo.internal.experiment.store.JournalWriter;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.Spelling;
import obbo.internal.search.run.Watcher;

/** Deals with the stored runs that are not those of the current code, before the missing ones are made.
 *
 * @param pendingRuns those that are not done under their current revision
 */
public record OutdatedRuns(PendingRuns pendingRuns, Journal journal) {
    private static final int MOST_NAMED = 5;

    /**
     * Begins a new attempt at some stored runs, under any revision. This is written before any run is made, so after an
     * interruption no old run is pooled with the new ones.
     */
    static void retire(Predicate<String> ids, Journal journal, JournalWriter writer, Consumer<String> notes) {
        Set<String> retired = new HashSet<>();
        journal.select((id, seed) -> ids.test(id)).forEach(record -> {
            int attempt = Objects.requireNonNullElse(record.attempt(), 0) + 1;
            writer.append(RunRecord.retiring(record.spec(), record.revision(), attempt));
            if (record.outcome() != null) {
                retired.add(record.spec().id());
            }
        });
        if (!retired.isEmpty()) {
            notes.accept("starting afresh sets aside " + storedRuns(retired.size()) + ", which the journal keeps");
        }
    }

    /**
     * Carries over the runs of plug-ins that obbo 1.0 stored, with no record of their code. One run of each cell is
     * replayed, and a revision's runs are kept if all its replays match.
     *
     * @return whether any line was written
     */
    boolean migrate(RunExecutor runExecutor, JournalWriter writer, Consumer<String> notes) {
        Map<String, List<Integer>> byRevision = new TreeMap<>();
        for (int i = 0; i < pendingRuns.size(); i++) {
            if (lacksOnlyItsCode(i)) {
                byRevision
                        .computeIfAbsent(pendingRuns.cellOf(i).revision(), revision -> new ArrayList<>())
                        .add(i);
            }
        }
        int kept = 0;
        for (List<Integer> runs : byRevision.values()) {
            notes.accept("obbo 1.0 stored no record of a plug-in's code, so some of its runs are replayed as a check");
            Map<Cell, Integer> firstOfCell = new LinkedHashMap<>();
            runs.forEach(i -> firstOfCell.putIfAbsent(pendingRuns.cellOf(i), i));
            if (firstOfCell.values().stream().allMatch(i -> replays(unrecorded(i), runExecutor))) {
                for (int i : runs) {
                    RunRecord old = unrecorded(i);
                    writer.append(new RunRecord(
                            old.spec(), pendingRuns.cellOf(i).revision(), null, old.seconds(), old.outcome(), null));
                }
                kept += runs.size();
            } else {
                notes.accept("a replay differs from what obbo 1.0 stored for "
                        + pendingRuns.cellOf(runs.getFirst()).variant());
            }
        }
        if (kept > 0) {
            notes.accept("the replays match, so this keeps " + storedRuns(kept) + "; --fresh would make them anew");
        }
        return kept > 0;
    }

    /** Once a run was made under recorded code, its unrecorded line is known to be of an earlier build. */
    private boolean lacksOnlyItsCode(int index) {
        String revision = pendingRuns.cellOf(index).revision();
        if (!Revisions.namesCode(revision)) {
            return false;
        }
        String id = pendingRuns.get(index).id();
        List<String> stored = journal.revisionsOf(id);
        return journal.attempt(id, revision).isEmpty()
                && stored.contains(Revisions.declared(revision))
                && stored.stream().noneMatch(Revisions::namesCode);
    }

    private RunRecord unrecorded(int index) {
        return journal.find(
                        pendingRuns.get(index).id(),
                        Revisions.declared(pendingRuns.cellOf(index).revision()))
                .orElseThrow();
    }

    private static boolean replays(RunRecord record, RunExecutor runExecutor) {
        try {
            return runExecutor.replay(record, Watcher.NONE).result().equals(record.outcome());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return false; // The run is made anew, and then its failure is reported.
        }
    }

    /** Says which runs are made anew because their code is no longer the one that made them. */
    public void announce(Consumer<String> notes) {
        int outdated = 0;
        boolean ofPlugins = false;
        boolean unrecorded = true;
        Set<String> variants = new LinkedHashSet<>();
        Set<String> instances = new LinkedHashSet<>();
        for (int i = 0; i < pendingRuns.size() && !journal.isEmpty(); i++) {
            Cell cell = pendingRuns.cellOf(i);
            String id = pendingRuns.get(i).id();
            if (journal.attempt(id, cell.revision()).isEmpty()
                    && !journal.revisionsOf(id).isEmpty()) {
                outdated++;
                ofPlugins |= Revisions.namesCode(cell.revision())
                        && journal.revisionsOf(id).stream()
                                .map(Revisions::declared)
                                .anyMatch(Revisions.declared(cell.revision())::equals);
                unrecorded &= lacksOnlyItsCode(i);
                variants.add(cell.variant());
                instances.add(cell.instance());
            }
        }
        if (outdated > 0) {
            String cause = !ofPlugins
                    ? "a method was revised, which outdates "
                    : unrecorded
                            ? "a plug-in's code may have changed since obbo 1.0 made "
                            : "a plug-in's code has changed, which outdates ";
            notes.accept(cause + storedRuns(outdated) + " of " + Spelling.firstFew(variants, MOST_NAMED) + " on "
                    + Spelling.firstFew(instances, MOST_NAMED)
                    + (unrecorded ? "; unless replays match, those" : "; those")
                    + " are made anew, and the journal keeps the old ones");
        }
    }

    private static String storedRuns(int count) {
        return Numbers.count(count, "stored run");
    }
}
