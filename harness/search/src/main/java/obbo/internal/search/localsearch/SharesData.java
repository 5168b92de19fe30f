package obbo.internal.search.localsearch;

import obbo.api.problem.Problem;

/** An algorithm whose runs share data that depends on the instance alone. It is made before any run's clock starts. */
public interface SharesData {
    /** Makes that data, unless it is there already. */
    void prepare(Problem<?> problem);
}
