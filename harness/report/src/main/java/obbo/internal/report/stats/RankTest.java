package obbo.internal.report.stats;

/** The result of a two-sided test on ranks. */
public interface RankTest {
    double p();

    /** Returns -1 if the first sample ranks lower, 1 if it ranks higher, and otherwise 0. */
    int direction();

    /** Tells whether there was no difference to rank. */
    boolean allTied();
}
