package obbo.internal.search.localsearch.coloring;

import java.util.Arrays;
import obbo.api.search.Run;
import org.jspecify.annotations.Nullable;

/**
 * Moalic and Gondran's hybrid evolutionary algorithm in duet (HEAD). Two colourings are crossed both ways and improved
 * by tabu search. At the end of each cycle, the best of the cycle before replaces one of them. When the two have become
 * alike, all starts again with longer searches.
 */
final class Head implements Attempt {
    private static final int CYCLE = 10;
    private static final int FIRST_STEPS = 4000;
    private static final int MOST_STEPS = 200_000;

    private final Run<?> run;
    private final TabuCol tabu;
    private final int count;
    private int steps = FIRST_STEPS;
    private int generation;
    private int[][] pair;
    private int[] elite;
    private int eliteConflicts = Integer.MAX_VALUE;
    private int[] formerElite;

    /** Starts from a colouring whose colours from the count on have to go. */
    Head(Run<?> run, TabuCol tabu, int[] start, int count) {
        this.run = run;
        this.tabu = tabu;
        this.count = count;
        elite = start.clone();
        Colorings.fill(elite, count, run.random());
        pair = new int[][] {elite, random()};
        formerElite = random();
    }

    @Override
    public int @Nullable [] advance() {
        for (int[] colors : pair) {
            int conflicts = tabu.search(colors, count, steps);
            if (conflicts == 0) {
                return colors;
            }
            if (conflicts < eliteConflicts) {
                eliteConflicts = conflicts;
                elite = colors;
            }
        }
        if (++generation % CYCLE == 0) {
            pair[0] = formerElite;
            formerElite = elite;
            eliteConflicts = Integer.MAX_VALUE;
        }
        if (Colorings.distance(pair[0], pair[1], count) <= elite.length / 100) {
            restart();
        } else {
            pair = new int[][] {
                Colorings.cross(pair[0], pair[1], count, run.random()),
                Colorings.cross(pair[1], pair[0], count, run.random())
            };
        }
        return null;
    }

    private void restart() {
        pair = new int[][] {random(), random()};
        formerElite = random();
        eliteConflicts = Integer.MAX_VALUE;
        generation = 0;
        steps = Math.min(MOST_STEPS, 2 * steps);
    }

    private int[] random() {
        int[] colors = new int[elite.length];
        Arrays.fill(colors, Colorings.NONE);
        Colorings.fill(colors, count, run.random());
        return colors;
    }
}
