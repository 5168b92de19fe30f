package obbo.plain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import obbo.api.problem.PermutationProblem;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.opposition.PositionMap;
import obbo.internal.search.run.Budget;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.run.Trace;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.ConfigurationResolver;
import obbo.internal.search.runner.MethodRegistry;
import obbo.internal.search.runner.Runner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SameAsPlainTest {
    private static final List<String> OPPOSITIONS =
            List.of("none", "greedy", "exact", "cw", "ccw", "cw-ccw", "ccw-cw", "random-turn", "random");

    @ParameterizedTest
    @CsvSource({
        "berlin52, 50, 200",
        "eil51, 7, 300",
        "br17, 20, 150",
        "burma14, 30, 100",
        "att48, 20, 100",
        "uniform-1501, 12, 60",
        "att532, 10, 100",
        "uniform-6000, 4, 80",
        "uniform-4, 50, 20",
        "uniform-3, 5, 20",
        "queen6_6, 50, 80",
        "queen9_9, 20, 60",
        "queen12_12, 10, 60",
        "myciel3, 10, 100"
    })
    void everyOppositionAndSurvivorRule(String name, int population, long generations) {
        Instance instance = load(name);
        SplittableRandom random = new SplittableRandom(name.hashCode());
        for (String opposition : OPPOSITIONS) {
            for (String survivors : List.of("fittest", "better", "child")) {
                PlainBbo.Rules rules = new PlainBbo.Rules(
                        population,
                        survivors,
                        3,
                        plain(opposition, instance.problem().size()),
                        0.3);
                compare(instance, opposition, rules, generations, Long.MAX_VALUE / 2, random.nextLong());
                long cutShort = 1 + random.nextInt(6 * population);
                compare(instance, opposition, rules, generations, cutShort, random.nextLong());
            }
        }
    }

    /**
     * Above 1,500 cities an individual is a list of reversals over a shared tour, and is built only when that list is
     * full. The populations are large enough to stay diverse, since a migration between near copies changes nothing.
     */
    @ParameterizedTest
    @CsvSource({"uniform-1501, 20, 600", "d2103, 20, 400", "uniform-6000, 20, 200", "d18512, 16, 120"})
    void longRunsOnToursThatAreBuiltLazily(String name, int population, long generations) {
        Instance instance = load(name);
        for (String opposition : List.of("none", "cw")) {
            for (String survivors : List.of("fittest", "better", "child")) {
                // A jump builds the whole population, so jumps are rare here.
                PlainBbo.Rules rules = new PlainBbo.Rules(
                        population,
                        survivors,
                        2,
                        plain(opposition, instance.problem().size()),
                        0.01);
                compare(instance, opposition, rules, generations, Long.MAX_VALUE / 2, name.hashCode());
            }
        }
    }

    private static Instance load(String name) {
        Catalog catalog = new Catalog(List.of(), List.of());
        return catalog.load(catalog.find(name).orElseThrow());
    }

    private static void compare(
            Instance instance, String opposition, PlainBbo.Rules rules, long generations, long evaluations, long seed) {
        Map<String, String> settings = Map.of(
                "opposition", opposition,
                "survivors", rules.survivors(),
                "population", "" + rules.population(),
                "elites", "" + rules.elites(),
                "jumping-rate", "" + rules.jumpingRate());
        Configuration<?> configuration = ConfigurationResolver.resolve(MethodRegistry.builtIn(), instance, settings);
        Budget budget = new Budget(generations, evaluations, null, null);
        // A trace builds every individual in every generation, so only the run without one takes the lazy path.
        Outcome fast = Runner.run(configuration, budget, seed);
        List<Double> means = new ArrayList<>();
        Outcome traced = Runner.run(configuration, budget, seed, null, null, new Trace(row -> means.add(row.mean())));
        PermutationProblem problem = (PermutationProblem) instance.problem();
        PlainBbo plain = new PlainBbo(problem.size(), problem::cost, rules, seed).run(generations, evaluations);

        String what = settings + ", " + evaluations + " evaluations, seed " + seed;
        assertThat(fast).as(what).isEqualTo(traced);
        assertThat(means).as(what).isEqualTo(plain.means());
        assertThat(fast.best()).as(what).isEqualTo(plain.best().cost());
        assertThat(fast.solution().order()).as(what).isEqualTo(plain.best().order());
        assertThat(List.of(
                        fast.evaluations(),
                        fast.opposites().totalTried(),
                        fast.opposites().totalKept()))
                .as(what)
                .isEqualTo(plain.counts());
    }

    private static Function<SplittableRandom, UnaryOperator<int[]>> plain(String opposition, int size) {
        return switch (opposition) {
            case "none" -> null;
            case "random" ->
                random -> order -> {
                    int[] fresh = new int[size];
                    Permutations.randomize(fresh, random);
                    return fresh;
                };
            default -> {
                PositionMap positions =
                        PositionMap.valueOf(opposition.toUpperCase(Locale.ROOT).replace('-', '_'));
                yield random -> order -> PlainBbo.mapped(positions.of(size, PositionMap.ACROSS, random))
                        .apply(order);
            }
        };
    }
}
