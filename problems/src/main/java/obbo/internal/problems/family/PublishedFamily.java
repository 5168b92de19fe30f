package obbo.internal.problems.family;

import java.util.List;
import obbo.api.problem.Objective;
import obbo.api.problem.Problem;

/** A family of permutation problems whose public instances are listed in a published.tsv beside its class. */
public abstract class PublishedFamily<P extends Problem<int[]>> implements BuiltInFamily<P, int[]> {
    private final String name;
    private final Objective objective;
    private final List<Published> published = Published.tableBeside(getClass());

    protected PublishedFamily(String name, Objective objective) {
        this.name = name;
        this.objective = objective;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Objective objective() {
        return objective;
    }

    @Override
    public final List<Published> published() {
        return published;
    }
}
