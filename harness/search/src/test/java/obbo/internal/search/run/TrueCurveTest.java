package obbo.internal.search.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.runner.Trials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A curve, read at any evaluation, against the same run when it is stopped at that evaluation. */
class TrueCurveTest {
    @ParameterizedTest
    @CsvSource({
        "kroA100, opposition=cw",
        "kroA100, local-search=2-opt population=5",
        "kroA100, algorithm=ga local-search=lk opposition=cw population=3",
        "kroA100, algorithm=chained-lk",
        "queen7_7, local-search=tabu population=4",
        "queen7_7, algorithm=hybrid-col",
        "rastrigin-5, algorithm=de opposition=opposite control=matched"
    })
    void aCurveIsNeverBetterThanTheRunWasThen(String name, String settings) {
        Instance instance = Trials.named(name);
        SplittableRandom random = new SplittableRandom(settings.hashCode());
        for (int seed = 0; seed < 5; seed++) {
            Outcome whole = Trials.run(instance, settings, 20_000, seed);
            assertThat(whole.curve().atEvaluation(20_000)).isEqualTo(whole.best());
            for (int probe = 0; probe < 12; probe++) {
                long stop = (long) Math.pow(20_000, random.nextDouble());
                assertThat(whole.curve().atEvaluation(stop))
                        .as("seed %d at %d", seed, stop)
                        .isGreaterThanOrEqualTo(
                                Trials.run(instance, settings, stop, seed).best());
            }
        }
    }
}
