package obbo.internal.search.run;

import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import obbo.api.search.Population;

/** Who looks on at a run, on its thread. Looking changes nothing in it. What a watcher is shown holds only during the call. */
public interface Watcher {
    Watcher NONE = new Watcher() {};

    /** Returns a watcher that only takes the run before it begins, to read its clock or its best solution later. */
    static Watcher taking(Consumer<RunContext<?>> taker) {
        return new Watcher() {
            @Override
            public void begun(RunContext<?> run) {
                taker.accept(run);
            }
        };
    }

    default void begun(RunContext<?> run) {}

    /** Tells whether it wants the evaluations of opposites, or all others. They are then measured in full, which takes longer. */
    default boolean wantsEvaluations(boolean ofOpposites) {
        return false;
    }

    default void evaluated(Evaluation evaluation) {}

    /** Hears that the run has a new best solution. */
    default void improved() {}

    /** Sees the population whose opposites are about to be made. */
    default void jumping(Population<?> population) {}

    /**
     * Hears that a generation has ended, with any jump.
     *
     * @param kept how many opposites were kept, or nothing if there was no jump
     */
    default void generationEnded(Supplier<? extends Population<?>> population, OptionalInt kept) {}

    default void ended(Outcome outcome) {}
}
