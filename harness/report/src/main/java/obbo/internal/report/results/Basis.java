package obbo.internal.report.results;

import java.util.Locale;

/** When two runs are compared. */
public enum Basis {
    /** At their ends. */
    FINAL,
    /** Once each of a pair has spent as many evaluations as the shorter spent in all. */
    EQUAL_EVALUATIONS,
    /** Over their whole course up to there: the area over the convergence curve, on the scale of logarithms. */
    CURVE,
    /** By the evaluations that they spent to reach the target. */
    TO_TARGET;

    /** Tells whether this is about the values that the runs ended with, as are the rows of {@code verdicts.csv}. */
    public boolean isAtEnd() {
        return this == FINAL || this == EQUAL_EVALUATIONS;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
