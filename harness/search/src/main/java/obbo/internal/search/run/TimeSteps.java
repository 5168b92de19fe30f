package obbo.internal.search.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When each hundredth of a budget in seconds had passed, as evaluation counts. A run whose progress depends on them stores
 * them, and its replay reads them in place of the clock.
 */
final class TimeSteps {
    static final int STEPS = 100;

    private final List<Long> counts;
    private int reached;
    private boolean used;

    /** Takes the counts of a stored run, or none for a run that reads the clock. */
    TimeSteps(List<Long> stored) {
        counts = new ArrayList<>(stored);
    }

    /** Takes note of the share of the seconds that has passed at an evaluation. */
    void passed(double share, long evaluations) {
        while (counts.size() < STEPS && counts.size() + 1 <= share * STEPS) {
            counts.add(evaluations);
        }
    }

    /** Returns the share of the seconds that had passed at an evaluation. The evaluations must not go back. */
    double shareAt(long evaluations) {
        used = true;
        while (reached < counts.size() && counts.get(reached) <= evaluations) {
            reached++;
        }
        return (double) reached / STEPS;
    }

    /** Returns what a replay needs, or null if nothing depended on the time. */
    @Nullable
    List<Long> toStore() {
        return used && !counts.isEmpty() ? List.copyOf(counts) : null;
    }
}
