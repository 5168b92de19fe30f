package obbo.internal.search.localsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import obbo.api.problem.BadInputException;
import obbo.api.search.Run;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalSearchTest {
    private static final long PLENTY = 1_000_000_000;

    private static Improver<int[]> improver(Run<int[]> run) {
        return ((Configuration<?>) run.settings()).localSearch().start().apply(run);
    }

    /** Returns the mean cost of improved random orders, each of which must cost what the search says. */
    private static double meanImproved(Instance instance, String search, long evaluations, int orders) {
        Run<int[]> run = Trials.context(instance, "local-search=" + search, evaluations);
        Improver<int[]> improver = improver(run);
        double sum = 0;
        for (int i = 0; i < orders; i++) {
            int[] order = run.randomSolution();
            double before = run.problem().cost(order);
            double after = improver.improve(order, before, null);
            assertThat(Permutations.isPermutation(order, order.length)).isTrue();
            assertThat(after).isEqualTo(run.problem().cost(order)).isLessThanOrEqualTo(before);
            sum += after;
        }
        return sum / orders;
    }

    @ParameterizedTest
    @CsvSource({"a280, 2-opt", "gr96, or-opt", "brg180, or-opt", "att48, lk", "ftv70, lk", "queen7_7, tabu"})
    void theCostIsRightWhereverTheBudgetEnds(String name, String search) {
        Instance instance = Trials.named(name);
        for (long evaluations = 1; evaluations < 100_000; evaluations += 1 + evaluations / 5) {
            assertThat(meanImproved(instance, search, evaluations, 2))
                    .isGreaterThanOrEqualTo(instance.bestKnown().value());
        }
    }

    @Test
    void widerMovesEndAtShorterTours() {
        Instance instance = Trials.named("rd400");
        double optimum = instance.bestKnown().value();
        double twoOpt = meanImproved(instance, "2-opt", PLENTY, 20) / optimum;
        double orOpt = meanImproved(instance, "or-opt", PLENTY, 20) / optimum;
        double lk = meanImproved(instance, "lk", PLENTY, 20) / optimum;
        assertThat(twoOpt).isBetween(orOpt + 0.01, 1.15);
        assertThat(orOpt).isBetween(lk + 0.01, 1.08);
        assertThat(lk).isLessThan(1.03);
    }

    @Test
    void onlyTheCitiesAtNewEdgesStartAwake() {
        Run<int[]> run = Trials.context(Trials.named("pr1002"), "local-search=2-opt", PLENTY);
        Improver<int[]> improver = improver(run);
        int[] parent = run.randomSolution();
        double cost = improver.improve(parent, run.problem().cost(parent), null);
        long spent = run.evaluations();
        assertThat(improver.improve(parent.clone(), cost, parent)).isEqualTo(cost);
        assertThat(run.evaluations()).isEqualTo(spent);

        int[] child = parent.clone();
        Permutations.reverse(child, 100, 600);
        double spoiled = run.problem().cost(child);
        assertThat(improver.improve(child, spoiled, parent)).isLessThan(spoiled);
        assertThat(run.evaluations() - spent).isBetween(1L, 1002L);
    }

    @Test
    void aDescentThatIsCutShortStillCounts() {
        Outcome outcome = Trials.run(Trials.named("pr1002"), "local-search=2-opt", 3000, 1);
        assertThat(outcome.generations()).isZero();
        assertThat(outcome.best())
                .isLessThan(0.9
                        * Trials.run(Trials.named("pr1002"), "local-search=none", 1, 1)
                                .best());
    }

    @Test
    void tabuSearchDoesAwayWithColours() {
        assertThat(meanImproved(Trials.named("queen10_10"), "tabu", PLENTY, 10)).isLessThanOrEqualTo(12.5);
    }

    @ParameterizedTest
    @CsvSource({"berlin52, tabu, 'none, 2-opt, or-opt, lk'", "ftv33, 2-opt, 'none, lk'", "queen5_5, lk, 'none, tabu'"})
    void oneThatDoesNotFitIsRefused(String name, String search, String fitting) {
        assertThatThrownBy(() -> Trials.configuration(Trials.named(name), "local-search=" + search))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'" + search + "' does not fit " + name)
                .hasMessageEndingWith(fitting);
    }
}
