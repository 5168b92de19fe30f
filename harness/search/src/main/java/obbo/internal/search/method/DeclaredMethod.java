package obbo.internal.search.method;

import java.util.List;
import obbo.api.search.Method;
import obbo.api.search.Setting;

/** The part of a built-in {@link Method} that is plain data. That interface is sealed, so a subclass names its own kind. */
public abstract class DeclaredMethod<S> {
    private final String name;
    private final Class<S> solutionType;
    private final List<Setting> settings;

    protected DeclaredMethod(String name, Class<S> solutionType, Setting... settings) {
        this.name = name;
        this.solutionType = solutionType;
        this.settings = List.of(settings);
    }

    public final String name() {
        return name;
    }

    public final Class<S> solutionType() {
        return solutionType;
    }

    public final List<Setting> settings() {
        return settings;
    }

    /** Returns the problems that it fits, as a phrase such as "flow shops". It is asked only of one that it does not fit. */
    public String scope() {
        return "other problems";
    }
}
