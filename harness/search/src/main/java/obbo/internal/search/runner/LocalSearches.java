package obbo.internal.search.runner;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.api.problem.Problem;
import obbo.api.search.Setting;
import obbo.internal.search.localsearch.LocalSearch;
import obbo.internal.search.localsearch.coloring.Recoloring;
import obbo.internal.search.localsearch.tour.Descent;
import org.jspecify.annotations.Nullable;

/** The list of local searches, and the setting that picks one. */
final class LocalSearches {
    private static final String NONE = "none";
    private static final List<LocalSearch> ALL = Stream.concat(Descent.SEARCHES.stream(), Stream.of(Recoloring.SEARCH))
            .toList();

    static final Setting SETTING = Setting.choice(
            "local-search",
            NONE,
            names(ALL.stream()),
            "What improves every new individual: 2-opt, or-opt or lk for tours, and tabu for colourings.");

    private LocalSearches() {}

    /** Returns the values of the setting that can be used on a problem. */
    static List<String> fitting(Problem<?> problem) {
        return names(ALL.stream().filter(search -> search.fits().test(problem)));
    }

    static Optional<LocalSearch> named(@Nullable String name) {
        return ALL.stream().filter(search -> search.name().equals(name)).findFirst();
    }

    private static List<String> names(Stream<LocalSearch> searches) {
        return Stream.concat(Stream.of(NONE), searches.map(LocalSearch::name)).toList();
    }
}
