package obbo.internal.search.opposition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import obbo.api.problem.Move;
import obbo.api.problem.PermutationProblem;
import obbo.api.search.Opposer;
import obbo.api.search.Setting;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.algorithm.FrozenPopulation;
import obbo.internal.search.run.RunContext;
import obbo.internal.search.runner.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TowardBestTest {
    private static Instance instance(String name) {
        return name.equals("qap") ? Trials.assignment(15, false) : Trials.named(name);
    }

    private static int[] oppose(Instance instance, String settings, int[] best, int[] individual) {
        RunContext<int[]> run = Trials.context(instance, settings, 1);
        Opposer<int[]> opposer =
                new TowardBest().opposer(run.problem(), run.settings(), new SplittableRandom(individual[0]));
        opposer.prepare(new FrozenPopulation<>(List.of(best, individual)));
        int[] opposite = new int[best.length];
        opposer.oppose(individual, opposite);
        return opposite;
    }

    @ParameterizedTest
    @CsvSource({"gr17, REVERSAL", "br17, INSERTION", "ta001, INSERTION", "qap, SWAP"})
    void oneStepIsOneMoveAndEnoughStepsReachTheBest(String name, Move move) {
        Instance instance = instance(name);
        PermutationProblem problem = (PermutationProblem) instance.problem();
        SplittableRandom random = new SplittableRandom(1);
        int size = problem.size();
        int[] best = new int[size];
        int[] individual = new int[size];
        for (int trial = 0; trial < 20; trial++) {
            Permutations.randomize(best, random);
            Permutations.randomize(individual, random);
            int[] opposite = oppose(instance, "opposition=toward-best", best, individual);
            assertThat(opposite).isNotEqualTo(individual);
            assertThat(IntStream.range(0, size * size).anyMatch(pair -> {
                        int[] moved = individual.clone();
                        move.apply(moved, pair / size, pair % size);
                        return Arrays.equals(moved, opposite);
                    }))
                    .isTrue();
            assertThat(problem.cost(oppose(instance, "opposition=toward-best steps=1000000", best, individual)))
                    .isEqualTo(problem.cost(best));
        }
    }

    @Test
    void reflectionsMirrorPositionsOrItemsAndKnowWhenThatIsIdle() {
        PermutationProblem tour = (PermutationProblem) Trials.named("gr17").problem();
        int[][] opposites = new int[2][4];
        for (int i = 0; i < 2; i++) {
            Reflection.ALL
                    .get(i)
                    .opposer(tour, Setting::defaultValue, new SplittableRandom(1))
                    .oppose(new int[] {1, 0, 2, 3}, opposites[i]);
        }
        assertThat(opposites).isDeepEqualTo(new int[][] {{3, 2, 0, 1}, {2, 3, 1, 0}});
        assertThat(Reflection.ALL)
                .map(reflection -> reflection.keepsCosts(tour))
                .containsExactly(true, false);
        assertThat(Reflection.ALL.getFirst().keepsCosts((PermutationProblem)
                        Trials.named("br17").problem()))
                .isFalse();
    }
}
