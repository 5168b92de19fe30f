package obbo.internal.search.localsearch;

/** A built-in method that does not fit every problem with its type of solution. */
public interface Specialised {
    /** Returns the problems that it fits, as a phrase such as "flow shops". */
    String scope();
}
