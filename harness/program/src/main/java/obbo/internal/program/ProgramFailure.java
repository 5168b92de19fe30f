package obbo.internal.program;

/** What a program did wrong. Our stack says nothing about that, so the exception has none and prints as its message. */
public final class ProgramFailure extends RuntimeException {
    public ProgramFailure(String message) {
        super(message, null, false, false);
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // Only this drops the class's name from a stored trace.
    public String toString() {
        return String.valueOf(getMessage());
    }
}
