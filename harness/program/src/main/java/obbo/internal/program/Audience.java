package obbo.internal.program;

import org.jspecify.annotations.Nullable;

/** Who sees what programs print, and answers when they ask for input. In a grid, nobody does. */
public interface Audience {
    Audience NOBODY = new Audience() {};

    default void show(String text) {}

    /** Tells whether a person may stop a program in its debugger, for as long as they like. */
    default boolean debugs() {
        return false;
    }

    /** Waits for a line of input, or returns null at its end. */
    default @Nullable String typed() {
        return null;
    }
}
