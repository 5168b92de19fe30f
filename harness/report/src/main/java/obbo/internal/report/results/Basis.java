package obbo.internal.report.results;

import java.util.Locale;

/** When two runs are compared. */
public enum Basis {
    /** At their ends. */
    FINAL,
    /** Once each of a pair has spent as many evaluations as the shorter spent in all. */
    EQUAL_EVALUATIONS;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
