package obbo.internal.search.localsearch;

import java.util.function.Function;
import java.util.function.Predicate;
import obbo.api.problem.Problem;
import obbo.api.search.Run;

/**
 * A value of the {@code local-search} setting: what improves every new permutation in a population.
 *
 * @param revision to be raised whenever a seed's result changes
 * @param fits which problems it can be used on
 * @param shared what its runs share
 */
public record LocalSearch(
        String name,
        int revision,
        Predicate<Problem<?>> fits,
        SharesData shared,
        Function<Run<int[]>, Improver<int[]>> start) {}
