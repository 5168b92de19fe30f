package obbo.internal.experiment.plan;

import java.nio.file.Path;
import obbo.internal.problems.catalog.Remarks;
import obbo.internal.problems.instance.Instance;
import obbo.internal.program.Audience;

/** Hears how some work goes, and may stop it. It is called only on the thread that asked for the work, except to show
 * what the programs of a single run print. */
public interface Observer extends Audience {
    /** Hears a warning. */
    void note(String message);

    /** Hears a sentence on what is being done. */
    default void step(String message) {}

    /** Hears of a user's file as soon as it is read, and so before any error that a misreading causes. */
    default void read(Instance instance) {
        if (instance.guessed()) {
            note(Remarks.reading(instance));
        }
    }

    /** Hears that so many runs begin, to which the progress from now on refers. */
    default void started(int runs) {}

    /** Called after each run and about ten times a second. The share is of the expected work, from 0 to 1. */
    default void progress(int finished, double share) {}

    /** Hears of a failure that was stored in a result folder. */
    default void failed(RunRecord record, Path folder) {}

    /** Tells whether to store what has finished and give up the rest. */
    default boolean wantsStop() {
        return false;
    }
}
