package obbo.internal.search.opposition;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import obbo.api.random.Draws;

/** The paper's oppositions on permutations, as maps of positions: {@code opposite[i] = individual[map[i]]}. */
public enum PositionMap {
    GREEDY,
    EXACT,
    CW,
    CCW,
    CW_CCW,
    CCW_CW,
    RANDOM_TURN;

    /** The reflection point of the paper: a position's partner lies across the circle. */
    public static final double ACROSS = 0.5;

    /** Keeps a product such as 0.1 * 30 from being rounded to the wrong whole number. */
    static final double ROUNDING = 1e-9;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean circular() {
        return this != GREEDY && this != EXACT;
    }

    /** Returns the map for so many positions. Only {@link #RANDOM_TURN} draws from the generator. */
    public int[] of(int size, double reflectionPoint, SplittableRandom random) {
        int[] map = new int[size];
        fill(map, size, reflectionPoint, random, new boolean[size + 1]);
        return map;
    }

    void fill(int[] map, int size, double reflectionPoint, SplittableRandom random, boolean[] used) {
        switch (this) {
            case GREEDY -> {
                for (int i = 0; i < size; i++) {
                    map[i] = i % 2 == 0 ? i / 2 : size - 1 - i / 2;
                }
            }
            case EXACT -> fillExact(map, size);
            default -> fillCircle(map, size, reflectionPoint, random, used);
        }
    }

    /** Alternates between the halves, and leaves the two middle positions, which gain least, for the ends. */
    private static void fillExact(int[] map, int size) {
        int half = size / 2;
        for (int i = 0; i < size; i++) {
            map[i] = i % 2 == 1 ? i / 2 : half + i / 2 + (i > 0 ? size % 2 : 0);
        }
        if (size % 2 == 1 && size > 1) {
            map[size - 1] = half + 1;
        }
    }

    /** An odd circle gets one more position, which is then left out. */
    private void fillCircle(int[] map, int size, double reflectionPoint, SplittableRandom random, boolean[] used) {
        int circle = size + size % 2;
        int toPartner = Math.max(1, (int) (reflectionPoint * circle + ROUNDING));
        Arrays.fill(used, 0, circle, false);
        int clockwise = 0;
        int counterClockwise = circle;
        int position = 0;
        int filled = 0;
        for (int turn = 0; ; turn++) {
            if (!used[position]) {
                filled = take(position, map, filled, size, used);
                int partner = position + toPartner;
                filled = take(partner < circle ? partner : partner - circle, map, filled, size, used);
            }
            if (filled == size) {
                return;
            }
            position = turnsClockwise(turn, random) ? ++clockwise : --counterClockwise;
        }
    }

    private static int take(int position, int[] map, int filled, int size, boolean[] used) {
        boolean wanted = !used[position] && position < size;
        used[position] = true;
        if (wanted) {
            map[filled] = position;
        }
        return wanted ? filled + 1 : filled;
    }

    private boolean turnsClockwise(int turn, SplittableRandom random) {
        return switch (this) {
            case CCW -> false;
            case CW_CCW -> turn % 2 == 0;
            case CCW_CW -> turn % 2 == 1;
            case RANDOM_TURN -> Draws.below(random, 2) == 0;
            default -> true;
        };
    }

    /** Sums how far apart the map's neighbours stood: along the line, or round the circle with the closing edge. */
    public static long totalProximity(int[] map, boolean circular) {
        long total = 0;
        for (int i = circular ? 0 : 1; i < map.length; i++) {
            int apart = Math.abs(map[i] - map[Math.floorMod(i - 1, map.length)]);
            total += circular ? Math.min(apart, map.length - apart) : apart;
        }
        return total;
    }
}
