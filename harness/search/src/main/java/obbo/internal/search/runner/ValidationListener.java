package obbo.internal.search.runner;

/** Hears what is wrong with a variant, so that a grid's mistakes can be reported together, each at its line. */
public interface ValidationListener {
    void about(String key, String message);
}
