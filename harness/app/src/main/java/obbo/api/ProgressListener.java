package obbo.api;

/** Hears how far an {@link Experiment} is, on the thread that started it. */
@FunctionalInterface
public interface ProgressListener {
    /** Called after each run and about ten times a second. The counts are of the runs that the folder lacked. */
    void progress(int finished, int total);
}
