package obbo.internal.report.grid;

import java.util.ArrayList;
import java.util.List;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.store.Series;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.results.DisplayFormats;

/** The runs that a grid names and its folder lacks: those that failed, were not made yet, or were skipped. */
final class MissingRuns {
    private static final int MOST_CAUSES = 5;

    private final Plan plan;
    private final List<String> unfinished = new ArrayList<>();
    private final List<String> failedCells = new ArrayList<>();
    private final List<String> causes = new ArrayList<>();
    private long count;
    private long failed;

    MissingRuns(Plan plan) {
        this.plan = plan;
    }

    void add(Series series) {
        String cell = series.cell().instance() + "/" + series.cell().variant();
        int lacking = series.cell().runs() - series.runs().size();
        List<Series.Failure> failures = series.failures();
        count += lacking;
        failed += failures.size();
        if (lacking > 0) {
            unfinished.add(lacking + " of " + cell);
        }
        if (!failures.isEmpty()) {
            failedCells.add(cell + " (" + failures.size() + ")");
            causes.add("Run " + failures.getFirst().id() + " (" + cell + ") failed: "
                    + failures.getFirst().cause());
        }
    }

    /** Returns how many runs are not stored, the failed ones included. */
    long count() {
        return count;
    }

    long failed() {
        return failed;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (count > 0) {
            notes.add(count + " of " + Numbers.count(plan.totalRuns(), "run") + (count == 1 ? " is" : " are")
                    + " missing"
                    + (failed > 0 ? " (" + failed + " failed)" : "") + ": " + DisplayFormats.list(unfinished)
                    + ". The figures rest on the runs that exist. Run the grid again to add the rest.");
        }
        if (failed > 0) {
            notes.add("Runs failed in " + DisplayFormats.list(failedCells) + ".");
        }
        if (!plan.skipped().isEmpty()) {
            notes.add("Skipped, because they were not found: " + String.join(", ", plan.skipped()) + ".");
        }
        return notes;
    }

    /** Returns why the first few cells failed. A cause can hold a path, so it is kept out of summary.md. */
    List<String> causes() {
        return causes.stream().limit(MOST_CAUSES).toList();
    }
}
