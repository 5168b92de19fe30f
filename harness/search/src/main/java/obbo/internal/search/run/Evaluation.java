package obbo.internal.search.run;

/**
 * One evaluation of a run.
 *
 * @param number counted from 1
 * @param opposed the rank of the individual whose opposite this is, or {@link #NO_OPPOSITE}
 * @param value in the user's units
 * @param solution the run's own array, which a watcher must copy to keep
 */
public record Evaluation(long number, long generation, int opposed, double value, Object solution) {
    public static final int NO_OPPOSITE = -1;

    public boolean isOpposite() {
        return opposed != NO_OPPOSITE;
    }

    /** An algorithm with no population starts with its first solution. */
    public String origin() {
        return isOpposite() ? "opposite" : generation == 0 || number == 1 ? "start" : "child";
    }
}
