package obbo.internal.search.method;

import java.util.function.Predicate;
import obbo.api.problem.Problem;
import obbo.api.search.DirectAlgorithm;
import obbo.api.search.Setting;

/** An algorithm that is made for one problem family. */
public abstract class Solver extends DeclaredMethod<int[]> implements DirectAlgorithm<int[]> {
    private final Predicate<Problem<?>> fits;
    private final String scope;

    /** Takes the problems that it fits, both as a test and in words. */
    protected Solver(String name, Predicate<Problem<?>> fits, String scope, Setting... settings) {
        super(name, int[].class, settings);
        this.fits = fits;
        this.scope = scope;
    }

    @Override
    public final boolean fits(Problem<int[]> problem) {
        return fits.test(problem);
    }

    @Override
    public final String scope() {
        return scope;
    }
}
