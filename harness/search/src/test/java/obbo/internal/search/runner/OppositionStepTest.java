package obbo.internal.search.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import obbo.api.problem.BadInputException;
import obbo.api.search.Algorithm;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.run.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The step's four parts, for an algorithm that keeps its own individuals and for one that does not. */
class OppositionStepTest {
    private final Probes.Mirror mirror = new Probes.Mirror();

    private Outcome run(Algorithm<double[]> algorithm, String settings, long generations) {
        String all = "algorithm=probe opposition=probe " + settings;
        return Runner.run(
                Probes.configuration(Probes.LINE, all, algorithm, mirror), Probes.generations(generations), 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                // The opposites of 9, 4 and 3 push out the individuals that they were made from.
                "opposed=all                                    | 9 -1 4 3 -7  | -9 -1 -4 -3 -7 | 3",
                // 1 and its opposite both survive, so the opposite takes the place of the worst.
                "opposed=best-0.25                              | 5 1 8 3      | 5 1 -1 3       | 1",
                "opposed=best-0.25 opposite-survivors=better    | 5 1 8 3      | 5 -1 8 3       | 1",
                "opposed=worst-0.3                              | 5 1 8 3      | -5 1 -8 3      | 2",
                "opposite-survivors=better                      | 5 -1 8 -3    | -5 -1 -8 -3    | 2",
                "opposite-survivors=opposite                    | 5 -1 8 -3    | -5 1 -8 3      | 4",
                // An opposite that is in the population already does not enter twice.
                "opposed=all                                    | 2 -2 7       | 2 -2 -7        | 1"
            })
    void anAlgorithmWithStateHearsWhichPlacesOppositesTake(String settings, String before, String after, int kept) {
        Probes.Standing standing = new Probes.Standing(numbers(before));
        Outcome outcome = run(standing, settings, 0);
        assertThat(standing.points).isEqualTo(numbers(after));
        assertThat(outcome.opposites().totalKept()).isEqualTo(kept);
        assertThat(outcome.evaluations()).isEqualTo(standing.size() + mirror.ranks.size());
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource({"all, 0, 30", "best-0.1, 0, 3", "best-0.001, 0, 1", "worst-0.5, 15, 30", "worst-0.34, 19, 30"})
    void theHarnessSelectsAmongTheOpposedRanks(String opposed, int first, int end) {
        for (String rule : List.of("fittest", "better", "opposite")) {
            mirror.ranks.clear();
            Probes.Watching watching = new Probes.Watching();
            run(watching, "population=30 jumping-rate=0 opposed=" + opposed + " opposite-survivors=" + rule, 1);
            assertThat(mirror.ranks)
                    .isEqualTo(IntStream.range(first, end).boxed().toList());
            DoubleStream.Builder expected = DoubleStream.builder();
            for (int rank = 0; rank < 30; rank++) {
                double x = mirror.seen[rank];
                if (rank < first || rank >= end) {
                    expected.add(x);
                } else if (rule.equals("fittest")) {
                    expected.add(x).add(-x);
                } else {
                    expected.add(rule.equals("better") ? Math.min(x, -x) : -x);
                }
            }
            assertThat(watching.seen)
                    .as(rule)
                    .isEqualTo(expected.build().sorted().limit(30).toArray());
        }
    }

    @Test
    void theJumpingRateMovesInAStraightLine() {
        run(new Probes.Standing(1), "jumping-rate=1 jumping-rate-end=0", 20_000);
        // The integrals of 1 - t over the two halves.
        assertThat(mirror.progress.stream().filter(share -> share < 0.5).count())
                .isCloseTo(7500, within(200L));
        assertThat(mirror.progress.stream().filter(share -> share >= 0.5).count())
                .isCloseTo(2500, within(200L));
    }

    @Test
    void aControlReplacesOnlyHowOppositesAreMade() {
        Probes.Standing standing = new Probes.Standing(50, 1, 80, 3);
        Outcome outcome = run(standing, "control=range opposed=worst-0.5 opposite-survivors=opposite", 0);
        assertThat(outcome.evaluations()).isEqualTo(6);
        assertThat(mirror.ranks).containsExactly(2, 3);
        assertThat(new double[] {standing.points[1], standing.points[3]}).containsExactly(1, 3);
        assertThat(List.of(standing.points[0], standing.points[2])).allMatch(point -> point > -80 && point < -50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"best-0", "best-1.5", "middle-0.5", "best", "0.5"})
    void aWrongShareIsRefusedWithItsForm(String opposed) {
        assertThatThrownBy(() -> run(new Probes.Watching(), "opposed=" + opposed, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("best-0.1");
    }

    @Test
    void theDefaultsAreNoPartOfARunsIdentity() {
        Instance tour = Trials.named("burma14");
        String plain = "algorithm=ea opposition=cw";
        String defaults = " moves=inversion opposed=worst-1 opposite-survivors=fittest jumping-rate-end=same";
        assertThat(Trials.configuration(tour, plain + defaults).identity())
                .isEqualTo(Trials.configuration(tour, plain).identity());
        assertThat(Trials.configuration(tour, plain + " opposed=Best-0.50").identity())
                .containsEntry("opposed", "best-0.5");
    }
}
