package obbo.internal.search.opposition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import obbo.api.problem.PermutationProblem;
import obbo.api.search.Opposer;
import obbo.internal.problems.util.Permutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PermutationOppositionTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private record Items(int size) implements PermutationProblem {
        @Override
        public double cost(int[] order) {
            return 0;
        }
    }

    private static String fromOne(int[] map) {
        return Arrays.stream(map).mapToObj(i -> "" + (i + 1)).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "GREEDY, 4, 1 4 2 3, 6",
        "EXACT, 4, 3 1 4 2, 7",
        "EXACT, 7, 4 1 6 2 7 3 5, 23",
        "CW, 8, 1 5 2 6 3 7 4 8, 26",
        "CCW, 8, 1 5 8 4 7 3 6 2, 26",
        "CW_CCW, 8, 1 5 2 6 8 4 3 7, 24",
        "CCW_CW, 8, 1 5 8 4 2 6 7 3, 24",
        "CCW, 7, 1 5 4 7 3 6 2, 17"
    })
    void givesThePapersTables(PositionMap positions, int size, String expected, long proximity) {
        int[] map = positions.of(size, PositionMap.ACROSS, random);
        assertThat(fromOne(map)).isEqualTo(expected);
        assertThat(PositionMap.totalProximity(map, positions.circular())).isEqualTo(proximity);
    }

    @ParameterizedTest
    @EnumSource
    void isAPermutationAtEverySizeAndReflectionPoint(PositionMap positions) {
        for (int size = 1; size <= 40; size++) {
            for (double point : new double[] {0.01, 0.1, 0.25, 1 / 3.0, 0.5}) {
                assertThat(Permutations.isPermutation(positions.of(size, point, random), size))
                        .isTrue();
            }
        }
    }

    @Test
    void exactReachesTheGreatestProximity() {
        for (int size = 2; size <= 8; size++) {
            assertThat(PositionMap.totalProximity(PositionMap.EXACT.of(size, 0.5, random), false))
                    .isEqualTo(greatest(Permutations.identity(size), 0))
                    .isEqualTo(size * size / 2 - 1);
        }
    }

    private static long greatest(int[] order, int fixed) {
        long most = PositionMap.totalProximity(order, false);
        for (int i = fixed; i < order.length; i++) {
            int[] next = order.clone();
            next[fixed] = order[i];
            next[i] = order[fixed];
            most = Math.max(most, greatest(next, fixed + 1));
        }
        return most;
    }

    @Test
    void randomTurnTakesEveryWayRound() {
        Set<String> maps = new HashSet<>();
        for (int i = 0; i < 200; i++) {
            maps.add(fromOne(PositionMap.RANDOM_TURN.of(8, PositionMap.ACROSS, random)));
        }
        assertThat(maps)
                .hasSize(8)
                .contains("1 5 2 6 3 7 4 8", "1 5 8 4 7 3 6 2", "1 5 2 6 8 4 3 7", "1 5 8 4 2 6 7 3");
    }

    @Test
    void reflectionPointMovesThePartner() {
        assertThat(fromOne(PositionMap.CW.of(8, 0.25, random))).isEqualTo("1 3 2 4 5 7 6 8");
    }

    @Test
    void degreeOpposesOneWindowAnywhere() {
        Opposer<int[]> opposer = opposer(PositionMap.GREEDY, 6, "0.6");
        Set<String> opposites = new HashSet<>();
        int[] opposite = new int[6];
        for (int i = 0; i < 100; i++) {
            opposer.oppose(Permutations.identity(6), opposite);
            opposites.add(fromOne(opposite));
        }
        assertThat(opposites).containsExactlyInAnyOrder("1 4 2 3 5 6", "1 2 5 3 4 6", "1 2 3 6 4 5");
        assertThat(opposer.repeatable()).isFalse();
    }

    /** The exact map moves both ends of a window of four or more, so the window's width can be seen. */
    @ParameterizedTest
    @CsvSource({"0.28, 7, 7", "quasi-reflected, 0, 13", "quasi-opposite, 13, 25"})
    void degreeSetsTheWindowsWidth(String degree, int narrowest, int widest) {
        Opposer<int[]> opposer = opposer(PositionMap.EXACT, 25, degree);
        IntSummaryStatistics widths = new IntSummaryStatistics();
        int[] opposite = new int[25];
        for (int i = 0; i < 2000; i++) {
            opposer.oppose(Permutations.identity(25), opposite);
            int[] moved =
                    IntStream.range(0, 25).filter(at -> opposite[at] != at).toArray();
            widths.accept(moved.length == 0 ? 0 : moved[moved.length - 1] - moved[0] + 1);
        }
        assertThat(widths.getMin()).isEqualTo(narrowest);
        assertThat(widths.getMax()).isEqualTo(widest);
    }

    private Opposer<int[]> opposer(PositionMap positions, int size, String degree) {
        Map<String, String> values = Map.of("degree", degree);
        return new PermutationOpposition(positions)
                .opposer(
                        new Items(size),
                        setting -> values.getOrDefault(setting.name(), setting.defaultValue()),
                        random);
    }
}
