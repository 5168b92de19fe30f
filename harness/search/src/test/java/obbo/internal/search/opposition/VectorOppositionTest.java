package obbo.internal.search.opposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import obbo.api.search.Opposer;
import obbo.internal.search.algorithm.FrozenPopulation;
import obbo.internal.search.run.RunContext;
import obbo.internal.search.runner.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorOppositionTest {
    private static Opposer<double[]> opposer(RunContext<double[]> run, String name) {
        return VectorOpposition.ALL.stream()
                .filter(opposition -> opposition.name().equals(name))
                .findFirst()
                .orElseThrow()
                .opposer(run.problem(), run.settings(), run.streams().opposition());
    }

    @ParameterizedTest
    @CsvSource({"opposite, 8", "quasi-opposite, 9", "quasi-reflected, 11"})
    void isCloserToAUniformOptimumInSoManySixteenths(String name, int sixteenths) {
        RunContext<double[]> run = Trials.context(Trials.named("rosenbrock-1000"), "opposition=" + name, 1);
        Opposer<double[]> opposer = opposer(run, name);
        double[] opposite = new double[1000];
        int closer = 0;
        for (int round = 0; round < 400; round++) {
            double[] x = run.randomSolution();
            double[] optimum = run.randomSolution();
            opposer.oppose(x, opposite);
            for (int i = 0; i < x.length; i++) {
                closer += Math.abs(opposite[i] - optimum[i]) < Math.abs(x[i] - optimum[i]) ? 1 : 0;
            }
        }
        // Four standard errors.
        assertThat(closer / 400_000.0).isCloseTo(sixteenths / 16.0, within(0.0032));
    }

    @Test
    void theBoundsAreTheBoxOrFollowThePopulation() {
        assertThat(oppositeAfterTwoPopulations("domain")).containsExactly(-2, -25);
        assertThat(oppositeAfterTwoPopulations("population")).containsExactly(4, 15);
    }

    /** Best first. The extremes are 10 to 50 and -20 to 60, and the mean is (30, 10). */
    private static final List<double[]> POPULATION =
            List.of(new double[] {30, 20}, new double[] {10, -20}, new double[] {50, -20}, new double[] {30, 60});

    private static Opposer<double[]> onSphere(String settings) {
        RunContext<double[]> run = Trials.context(Trials.named("sphere-2"), "opposition=" + settings, 1);
        return opposer(run, settings.split(" ")[0]);
    }

    private static double[][] jump(Opposer<double[]> opposer, List<double[]> population, double progress) {
        opposer.prepare(new FrozenPopulation<>(population), progress);
        double[][] opposites = new double[population.size()][2];
        for (int rank = 0; rank < opposites.length; rank++) {
            opposer.oppose(population.get(rank), rank, opposites[rank]);
        }
        return opposites;
    }

    @ParameterizedTest
    @CsvSource({
        "centroid, 0, 50, 40",
        "current-optimum, 0, 50, 60",
        "lens lens-factor=4, 0.5, -2.5, 5",
        "lens lens-factor=2 bounds=population, 0, 40, 40",
        "lens, 0, -10, 20",
        "lens, 1, -0.009765625, 0.01953125",
        "weighted-reflection, 0, 5, -10",
        "weighted-reflection bounds=population, 0, 20, 0"
    })
    void theSecondBestHasTheOppositeOfItsFormula(String settings, double progress, double x, double y) {
        assertThat(jump(onSphere(settings), POPULATION, progress)[1]).containsExactly(x, y);
    }

    @Test
    void opposingAsPublishedTakesTheBoxOnlyForTheFirstPopulation() {
        Opposer<double[]> opposer = onSphere("opposite bounds=domain-then-population");
        assertThat(jump(opposer, POPULATION, 0)[1]).containsExactly(-10, 20);
        assertThat(jump(opposer, POPULATION, 0)[1]).containsExactly(50, 60);
        Opposer<double[]> jumpsOnly = onSphere("opposite bounds=domain-then-population initial-opposition=false");
        assertThat(jump(jumpsOnly, POPULATION, 0)[1]).containsExactly(50, 60);
    }

    @Test
    void generalizedOppositionDrawsOneFactorAJump() {
        Opposer<double[]> opposer = onSphere("generalized");
        Set<Double> factors = new HashSet<>();
        for (int round = 0; round < 50; round++) {
            double[][] opposites = jump(opposer, POPULATION, 0);
            double k = (opposites[0][0] + 30) / 60;
            factors.add(k);
            assertThat(k).isBetween(0.0, 1.0);
            assertThat(opposites[3]).containsExactly(new double[] {60 * k - 30, 40 * k - 60}, within(1e-9));
        }
        assertThat(factors).hasSize(50);
    }

    @Test
    void aDynamicOppositeSharesItsDrawsBetweenCoordinates() {
        // In a box round 0, the formula makes it a multiple of x, from 1 - 2w to 1.
        Opposer<double[]> opposer = onSphere("dynamic dynamic-weight=1 bounds=domain");
        DoubleSummaryStatistics multiples = new DoubleSummaryStatistics();
        for (int round = 0; round < 4000; round++) {
            double[] opposite = jump(opposer, POPULATION, 0)[0];
            assertThat(opposite[1] / 20).isCloseTo(opposite[0] / 30, within(1e-12));
            multiples.accept(opposite[0] / 30);
        }
        assertThat(multiples.getAverage()).isCloseTo(1 - 0.5 * 1.5, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"centroid, 30, 100", "current-optimum, -90, 95", "generalized, -100, 100", "dynamic, -90, 95"})
    void anOppositeBeyondItsLimitIsDrawnAnewAndNotPiledOnIt(String name, double least, double most) {
        List<double[]> lopsided = List.of(new double[] {85, 0}, new double[] {95, 0}, new double[] {-90, 0});
        Opposer<double[]> opposer = onSphere(name);
        double[] values = IntStream.range(0, 200)
                .mapToDouble(round -> jump(opposer, lopsided, 0)[2][0])
                .toArray();
        assertThat(Arrays.stream(values)).doesNotHaveDuplicates().allMatch(value -> value > least && value < most);
    }

    @Test
    void theCentroidsOppositeCanBeRepairedWithinThePopulation() {
        RunContext<double[]> run = Trials.context(Trials.named("sphere-2"), "opposition=centroid bounds=population", 1);
        List<double[]> lopsided = List.of(new double[] {35, 0}, new double[] {40, 0}, new double[] {-15, 0});
        assertThat(jump(onSphere("centroid"), lopsided, 0)[2][0]).isCloseTo(55, within(1e-9));
        assertThat(jump(opposer(run, "centroid"), lopsided, 0)[2][0]).isBetween(20.0, 40.0);
    }

    private static double[] oppositeAfterTwoPopulations(String bounds) {
        RunContext<double[]> run = Trials.context(Trials.named("sphere-2"), "opposition=opposite bounds=" + bounds, 1);
        Opposer<double[]> opposer = opposer(run, "opposite");
        double[] x = {2, 25};
        opposer.prepare(new FrozenPopulation<>(List.of(new double[] {-90, -90}, new double[] {80, 80})));
        opposer.prepare(new FrozenPopulation<>(List.of(x, new double[] {1, 30}, new double[] {5, 10})));
        double[] opposite = new double[2];
        opposer.oppose(x, opposite);
        return opposite;
    }
}
