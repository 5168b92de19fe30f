package obbo.internal.search.opposition;

import java.util.List;
import java.util.SplittableRandom;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.random.Draws;
import obbo.api.search.Opposer;
import obbo.api.search.Opposition;
import obbo.api.search.Setting;
import obbo.api.search.Settings;

/** A position map applied to a permutation, or to a window of it. */
record PermutationOpposition(PositionMap positions) implements Opposition<int[]> {
    private static final String QUASI_REFLECTED = "quasi-reflected";
    private static final String QUASI_OPPOSITE = "quasi-opposite";

    static final Setting DEGREE = Setting.number(
            "degree",
            1,
            new Setting.Range(false, 0, true, 1),
            "The share of the positions that is opposed, as one window at a random place. The two words draw it anew"
                    + " each time, from below or above one half.",
            QUASI_REFLECTED,
            QUASI_OPPOSITE);

    static final Setting REFLECTION_POINT = Setting.number(
            "reflection-point",
            PositionMap.ACROSS,
            new Setting.Range(false, 0, true, PositionMap.ACROSS),
            "How far round the circle a position's partner lies.");

    @Override
    public String name() {
        return positions.key();
    }

    @Override
    public Class<int[]> solutionType() {
        return int[].class;
    }

    @Override
    public List<Setting> settings() {
        return positions.circular() ? List.of(DEGREE, REFLECTION_POINT) : List.of(DEGREE);
    }

    @Override
    public boolean madeFor(Problem<int[]> problem) {
        return PermutationProblem.of(problem).circular() == positions.circular();
    }

    @Override
    public Opposer<int[]> opposer(Problem<int[]> problem, Settings settings, SplittableRandom random) {
        return new Window(positions, problem.size(), settings, random);
    }

    private static final class Window implements Opposer<int[]> {
        private final PositionMap positions;
        private final SplittableRandom random;
        private final double reflectionPoint;
        private final double mostDegree;
        private final boolean drawsDegree;
        private final int[] map;
        private final boolean[] used;
        private int mapWidth;

        Window(PositionMap positions, int size, Settings settings, SplittableRandom random) {
            this.positions = positions;
            this.random = random;
            reflectionPoint = settings.real(REFLECTION_POINT);
            String degree = settings.text(DEGREE);
            drawsDegree = DEGREE.words().contains(degree);
            mostDegree = !drawsDegree ? settings.real(DEGREE) : degree.equals(QUASI_REFLECTED) ? 0.5 : 1;
            map = new int[size];
            used = new boolean[size + 1];
        }

        @Override
        public boolean repeatable() {
            return !drawsDegree && mostDegree == 1 && positions != PositionMap.RANDOM_TURN;
        }

        @Override
        public void oppose(int[] individual, int[] opposite) {
            int size = individual.length;
            double degree = drawsDegree ? mostDegree - Draws.unit(random) / 2 : mostDegree;
            int width = Math.max(1, (int) Math.ceil(degree * size - PositionMap.ROUNDING));
            int start = 0;
            if (width < size) {
                start = Draws.below(random, size - width + 1);
                System.arraycopy(individual, 0, opposite, 0, size);
            }
            if (width != mapWidth || positions == PositionMap.RANDOM_TURN) {
                positions.fill(map, width, reflectionPoint, random, used);
                mapWidth = width;
            }
            for (int i = 0; i < width; i++) {
                opposite[start + i] = individual[start + map[i]];
            }
        }
    }
}
