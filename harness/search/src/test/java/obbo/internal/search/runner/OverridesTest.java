package obbo.internal.search.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import obbo.api.problem.BadInputException;
import obbo.api.problem.Problem;
import obbo.api.search.Method;
import obbo.api.search.Opposer;
import obbo.api.search.Opposition;
import obbo.api.search.Population;
import obbo.api.search.PopulationAlgorithm;
import obbo.api.search.Run;
import obbo.api.search.Setting;
import obbo.api.search.Settings;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.run.Budget;
import obbo.internal.search.run.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plug-in's names win over the built-in ones. */
class OverridesTest {
    private static final Catalog CATALOG = new Catalog(List.of(), List.of());
    private static final Instance TOUR = CATALOG.load(CATALOG.find("burma14").orElseThrow());
    private static final Instance VECTOR = CATALOG.load(CATALOG.find("sphere-3").orElseThrow());

    record Reversing(String name, List<Setting> settings) implements PopulationAlgorithm<int[]> {
        @Override
        public Class<int[]> solutionType() {
            return int[].class;
        }

        @Override
        public Runnable breeder(Run<int[]> run, Population<int[]> population) {
            return () -> population.offerReversal(0, 0, 1 + (int) (run.evaluations() % 12));
        }
    }

    record Copying(String name, List<Setting> settings) implements Opposition<int[]> {
        @Override
        public Class<int[]> solutionType() {
            return int[].class;
        }

        @Override
        public Opposer<int[]> opposer(Problem<int[]> problem, Settings settings, SplittableRandom random) {
            return (order, opposite) -> System.arraycopy(order, 0, opposite, 0, order.length);
        }
    }

    private static List<Setting> levels(String key) {
        return List.of(Setting.whole(key, 2, 2, 9, "How much."));
    }

    private static Configuration<?> resolve(Instance instance, Map<String, String> stated, Method<?>... plugins) {
        return ConfigurationResolver.resolve(new MethodRegistry(List.of(plugins)), instance, stated);
    }

    private static Outcome run(Configuration<?> configuration) {
        return Runner.run(configuration, new Budget(30L, null, null, null), 7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bbo", "BBO"})
    void anAlgorithmWinsInAnyLetterCaseAndAsTheDefault(String name) {
        Reversing mine = new Reversing(name, List.of());
        for (Map<String, String> stated : List.of(Map.of("algorithm", "bbo"), Map.<String, String>of())) {
            Configuration<?> configuration = resolve(TOUR, stated, mine);
            assertThat(configuration.algorithm()).isSameAs(mine);
            assertThat(configuration.overrides().notes())
                    .singleElement()
                    .asString()
                    .contains("algorithm '" + name + "'");
        }
    }

    @Test
    void anOppositionWinsAndIsNotedOnlyWhereItIsUsed() {
        Copying mine = new Copying("cw", List.of());
        Configuration<?> configuration = resolve(TOUR, Map.of("opposition", "cw"), mine);
        assertThat(configuration.opposition()).isSameAs(mine);
        assertThat(configuration.overrides().notes()).singleElement().asString().contains("opposition 'cw'");
        assertThat(resolve(TOUR, Map.of("opposition", "ccw"), mine).overrides().notes())
                .isEmpty();
    }

    @Test
    void theBuiltInStaysForTheOtherTypeOfSolution() {
        Map<String, String> stated = Map.of("algorithm", "de");
        Configuration<?> configuration = resolve(VECTOR, stated, new Reversing("de", List.of()));
        assertThat(run(configuration)).isEqualTo(run(resolve(VECTOR, stated)));
        assertThat(configuration.overrides().notes()).isEmpty();
    }

    @Test
    void anotherSpellingOfTheOtherTypesNameStillReachesThePlugin() {
        Reversing mine = new Reversing("DE", List.of());
        assertThat(resolve(TOUR, Map.of("algorithm", "DE"), mine).algorithm()).isSameAs(mine);
    }

    @Test
    void solveGivesAPluginNoSettingsOfTheMethodThatItHides() {
        MethodRegistry methods = new MethodRegistry(List.of(new Reversing("Chained-LK", List.of())));
        assertThat(DefaultSolvers.settingsFor(TOUR.problem(), methods)).isEqualTo(Map.of("algorithm", "Chained-LK"));
        assertThat(DefaultSolvers.settingsFor(VECTOR.problem(), methods)).isEqualTo(Map.of("algorithm", "cma-es"));
    }

    @Test
    void aSettingWinsAndTheBuiltInOneKeepsItsDefault() {
        List<Setting> degree = levels("degree");
        Configuration<?> configuration = resolve(
                TOUR, Map.of("algorithm", "mine", "opposition", "cw", "degree", "5"), new Reversing("mine", degree));
        assertThat(configuration.whole(degree.getFirst())).isEqualTo(5);
        assertThat(configuration.overrides().notes()).singleElement().asString().contains("'degree'");
        assertThat(configuration.overrides().settings())
                .singleElement()
                .satisfies(builtIn -> assertThat(configuration.text(builtIn)).isEqualTo(builtIn.defaultValue()));
        Configuration<?> plain =
                resolve(TOUR, Map.of("algorithm", "mine", "opposition", "cw"), new Reversing("mine", List.of()));
        assertThat(run(configuration)).isEqualTo(run(plain));
    }

    @Test
    void aPluginOppositionsOwnDegreeIsNotHeldToTheBuiltInRange() {
        Copying mine = new Copying("mine", levels("degree"));
        assertThat(resolve(TOUR, Map.of("opposition", "none", "degree", "3"), mine)
                        .settings())
                .doesNotContainKey("degree");
        assertThat(resolve(TOUR, Map.of("opposition", "mine", "degree", "3"), mine)
                        .settings())
                .containsEntry("degree", "3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"control", "mutation"})
    void aValueForAPluginsOppositionLeavesTheOtherVariantsOfItsBlockAlone(String key) {
        Copying mine = new Copying("mine", levels(key));
        Configuration<?> crossed = resolve(TOUR, Map.of("algorithm", "ga", "opposition", "cw", key, "5"), mine);
        assertThat(crossed.identity())
                .isEqualTo(resolve(TOUR, Map.of("algorithm", "ga", "opposition", "cw"))
                        .identity());
        assertThatThrownBy(() -> resolve(TOUR, Map.of("algorithm", "ga", "opposition", "cw", key, "10"), mine))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(key + " is '10'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "random", "Random"})
    void theTwinsAndTheControlsNamesCannotBeTaken(String name) {
        assertThatThrownBy(() -> new MethodRegistry(List.of(new Copying(name, List.of()))))
                .hasMessageContaining("that name is taken");
    }

    @Test
    void twoPluginsCannotShareANameOrASetting() {
        assertThatThrownBy(
                        () -> new MethodRegistry(List.of(new Copying("cw", List.of()), new Copying("CW", List.of()))))
                .hasMessageContaining("'CW', but that name is taken");
        assertThatThrownBy(() -> resolve(
                        TOUR,
                        Map.of("algorithm", "a", "opposition", "b"),
                        new Reversing("a", levels("level")),
                        new Copying("b", levels("level"))))
                .hasMessageContaining("a and b both have a setting 'level'");
    }
}
