package obbo.internal.search.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import obbo.internal.problems.instance.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolversTest {
    private static Map<String, String> forSeconds(String name, double seconds) {
        return DefaultSolvers.settingsFor(Trials.named(name).problem(), Trials.METHODS, seconds);
    }

    @Test
    void solvePicksByFamilySizeAndTime() {
        assertThat(forSeconds("vm1084", 10)).containsEntry("algorithm", "eax").containsEntry("population", "201");
        for (Map<String, String> settings : List.of(
                forSeconds("vm1084", 1),
                forSeconds("d18512", 60),
                forSeconds("berlin52", 10),
                forSeconds("rbg323", 10))) {
            assertThat(settings).isEqualTo(Map.of("algorithm", "chained-lk"));
        }
        assertThat(forSeconds("queen6_6", 10)).isEqualTo(Map.of("algorithm", "hybrid-col", "long-tabu", "true"));
        assertThat(forSeconds("ta111", 10)).isEqualTo(Map.of("algorithm", "iterated-greedy"));
        assertThat(DefaultSolvers.settingsFor(Trials.assignment(5, true).problem()))
                .isEqualTo(Map.of("algorithm", "tabu-search"));
    }

    @ParameterizedTest
    @CsvSource({
        "lin318, algorithm=eax, 8000000, 0.002",
        "ta011, algorithm=iterated-greedy, 3000000, 0.003",
        "queen8_8, algorithm=hybrid-col long-tabu=true, 20000000, 0"
    })
    void eachComesCloseToTheBestKnownValue(String name, String settings, long evaluations, double gap) {
        Instance instance = Trials.named(name);
        for (long seed = 1; seed <= 3; seed++) {
            assertThat(Trials.run(instance, settings, evaluations, seed).best())
                    .isLessThanOrEqualTo(instance.bestKnown().value() * (1 + gap));
        }
    }

    @Test
    void tabuSearchFindsWhatEnumerationFinds() {
        Instance instance = Trials.assignment(7, false);
        // 5,040 orders, so that this many random ones miss the best with a chance of 2e-9.
        double optimum =
                Trials.run(instance, "algorithm=random-search", 100_000, 1).best();
        assertThat(Trials.run(instance, "algorithm=tabu-search", 20_000, 1).best())
                .isEqualTo(optimum);
    }

    @Test
    void aPopulationThatIsTooLargeForItsBudgetFallsBack() {
        Instance instance = Trials.named("pr1002");
        double optimum = instance.bestKnown().value();
        assertThat(Trials.run(instance, "algorithm=eax population=300", 20_000_000, 1)
                        .best())
                .isGreaterThan(1.01 * optimum);
        assertThat(Trials.run(instance, "algorithm=eax population=300 fall-back=true", 20_000_000, 1)
                        .best())
                .isLessThan(1.01 * optimum);
    }
}
