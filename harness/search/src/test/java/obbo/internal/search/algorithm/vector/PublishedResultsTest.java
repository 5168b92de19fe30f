package obbo.internal.search.algorithm.vector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.instance.InstanceRef;
import obbo.internal.search.run.Budget;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.run.StopReason;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.Runner;
import obbo.internal.search.runner.Trials;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The algorithms on vectors reach what was published for them, with the seeds from 1 on.
 *
 * <p>On the shifted functions the errors of hho are so large that they hide how its versions differ. On the unshifted
 * sphere its mean decimal logarithm is -25.9, and EvoloPy's -20.6. With each dive compared to the hawk's own cost,
 * EvoloPy has -26.3.
 */
class PublishedResultsTest {
    private static Instance unshifted(String name) {
        return new Catalog(List.of(), List.of())
                .load(new InstanceRef(name, null, new TreeMap<>(Map.of("shift", "false"))));
    }

    private static List<Outcome> runs(Instance instance, String settings, Budget budget, int count) {
        Configuration<?> configuration = Trials.configuration(instance, settings);
        return IntStream.rangeClosed(1, count)
                .mapToObj(seed -> Runner.run(configuration, budget, seed))
                .toList();
    }

    private static double evaluationsToReach(double error, Instance instance, String settings) {
        Budget budget = new Budget(null, 1_000_000L, null, instance.bestKnown().value() + error);
        List<Outcome> outcomes = runs(instance, settings, budget, 15);
        assertThat(outcomes).allMatch(outcome -> outcome.stop() == StopReason.TARGET);
        return outcomes.stream().mapToLong(Outcome::evaluations).average().orElseThrow();
    }

    /** Mirjalili, Mirjalili and Lewis (2014): 30 wolves, 500 iterations, the mean of 30 runs. */
    @ParameterizedTest
    @CsvSource({
        "sphere, 6.59e-28",
        "schwefel-2.22, 7.18e-17",
        "quadric, 3.29e-6",
        "schwefel-2.21, 5.61e-7",
        "ackley, 1.06e-13"
    })
    void theGreyWolvesReachTheirPapersMeans(String function, double published) {
        double mean =
                runs(unshifted(function + "-30"), "algorithm=gwo", new Budget(500L, null, null, null), 30).stream()
                        .mapToDouble(Outcome::best)
                        .average()
                        .orElseThrow();
        assertThat(mean).isBetween(published / 30, published * 30);
    }

    /**
     * The mean and standard deviation of the decimal logarithm of the error in 50 runs of other implementations, which
     * docs/reproduction.md names, with 30 individuals and 100 generations.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
sca, sphere, 3.347, 0.140
sca, rosenbrock, 5.800, 0.303
sca, rastrigin, 1.781, 0.075
sca, ackley, 1.132, 0.048
sca, griewank, 1.340, 0.147
hho, sphere, 3.932, 0.294
hho, rosenbrock, 6.729, 0.698
hho, rastrigin, 1.714, 0.111
hho, ackley, 1.272, 0.026
hho, griewank, 1.880, 0.317
abc, sphere, -2.315, 0.585
abc, rosenbrock, 1.439, 0.625
abc, rastrigin, 0.514, 0.557
abc, ackley, 0.438, 0.176
abc, griewank, -0.780, 0.213
tlbo, sphere, -3.469, 0.967
tlbo, rosenbrock, 1.276, 0.630
tlbo, rastrigin, 1.190, 0.179
tlbo, ackley, -0.230, 1.134
tlbo, griewank, -0.670, 0.265
""")
    void errorsAgreeWithAnIndependentImplementation(String algorithm, String function, double mean, double deviation) {
        assertAgrees(Trials.named(function + "-10"), algorithm, mean, deviation);
    }

    /** Shifted, the hawks do little better than chance, so only this tells their versions apart. The peer has its dives corrected. */
    @ParameterizedTest
    @CsvSource({"sphere, -26.289, 2.490", "rosenbrock, -1.705, 0.799"})
    void theHawksAgreeAtTheCentreToo(String function, double mean, double deviation) {
        assertAgrees(unshifted(function + "-10"), "hho", mean, deviation);
    }

    private static void assertAgrees(Instance instance, String algorithm, double mean, double deviation) {
        int count = 50;
        double[] logs =
                runs(instance, "population=30 algorithm=" + algorithm, new Budget(100L, null, null, null), count)
                        .stream()
                        .mapToDouble(outcome -> Math.log10(outcome.best()))
                        .toArray();
        double own = Arrays.stream(logs).average().orElseThrow();
        double variance =
                Arrays.stream(logs).map(log -> (log - own) * (log - own)).sum() / (count - 1);
        double standardError = Math.sqrt((variance + deviation * deviation) / count);
        // Twenty comparisons all pass 3.1 standard errors 19 times in 20.
        assertThat(own).isCloseTo(mean, Offset.offset(3.1 * standardError));
    }

    /** Rahnamayan, Tizhoosh and Salama (2008). Their box is 5.12/100 as wide as ours, which scales the error. */
    @ParameterizedTest
    @CsvSource({"none, 87748", "opposite bounds=domain-then-population, 47716"})
    void differentialEvolutionNeedsThePublishedEvaluations(String opposition, double published) {
        double error = 1e-8 * (100 / 5.12) * (100 / 5.12);
        double found = evaluationsToReach(
                error, unshifted("sphere-30"), "algorithm=de population=100 opposition=" + opposition);
        assertThat(found).isCloseTo(published, Percentage.withPercentage(10));
    }

    /** The expected running times of the best entries of BBOB 2009 at an error of 1e-8, both of them variants of CMA-ES. */
    @ParameterizedTest
    @CsvSource({"10, 17685, eigen", "11, 15666, eigen", "10, 17685, cholesky", "11, 15666, cholesky"})
    void cmaEsKeepsUpWithTheEntriesOf2009(int function, double published, String factor) {
        double found = evaluationsToReach(
                1e-8, Trials.named("bbob-f" + function + "-i1-d20"), "algorithm=cma-es factor=" + factor);
        assertThat(found).isLessThan(1.3 * published);
    }
}
