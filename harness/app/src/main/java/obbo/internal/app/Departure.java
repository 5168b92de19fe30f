package obbo.internal.app;

import java.util.Arrays;
import obbo.internal.problems.util.Numbers;
import obbo.internal.search.run.Curve;
import obbo.internal.search.run.Outcome;

/** Finds where a replay leaves the stored run. The record holds only the improvements, so that is where the difference first shows. */
final class Departure {
    /** A curve with fewer points has all the improvements of its run. */
    private static final int COMPLETE = 1024;

    private Departure() {}

    static String between(Outcome stored, Outcome now) {
        Curve old = stored.curve();
        Curve replay = now.curve();
        long onlyOld = firstNotIn(old, replay);
        long onlyNew = firstNotIn(replay, old);
        boolean complete = Math.max(old.costs().length, replay.costs().length) < COMPLETE;
        if (onlyOld == Long.MAX_VALUE && onlyNew == Long.MAX_VALUE) {
            return "Every improvement is the same, so it departs only in the best solution itself or after the last improvement.";
        }
        // Of two curves that were thinned unequally, only the sparser one's points must be in the other.
        long at = complete
                ? Math.min(onlyOld, onlyNew)
                : Math.min(Math.max(onlyOld, onlyNew), Math.max(stored.evaluations(), now.evaluations()));
        Curve showing = at == onlyOld ? old : replay;
        int point = Arrays.binarySearch(showing.evaluations(), at);
        return "It first departs from the record " + (complete ? "at" : "by") + " evaluation " + at
                + (point < 0 ? "" : ", in generation " + showing.generations()[point])
                + ": the best value there was " + value(old, at) + ", and is now " + value(replay, at)
                + ". The record has only the improvements, so the cause may lie earlier.";
    }

    private static long firstNotIn(Curve curve, Curve other) {
        for (int i = 0; i < curve.costs().length; i++) {
            int same = Arrays.binarySearch(other.evaluations(), curve.evaluations()[i]);
            if (same < 0 || other.costs()[same] != curve.costs()[i]) {
                return curve.evaluations()[i];
            }
        }
        return Long.MAX_VALUE;
    }

    private static String value(Curve curve, long evaluation) {
        double value = curve.atEvaluation(evaluation);
        return Double.isFinite(value) ? Numbers.exact(value) : "not yet known";
    }
}
