package obbo.internal.search.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a run counts for its {@link Outcome} alone. None of it steers the search. */
public final class Tally {
    private long clipped;
    private long jumpsFitted;
    private long jumpsMirrored;
    private long[] oppositesTried = {};
    private long[] oppositesKept = {};

    public void countOpposites(long generation, long tried, long kept) {
        int bin = OppositeCounts.binOf(generation);
        if (bin >= oppositesTried.length) {
            oppositesTried = Arrays.copyOf(oppositesTried, bin + 1);
            oppositesKept = Arrays.copyOf(oppositesKept, bin + 1);
        }
        oppositesTried[bin] += tried;
        oppositesKept[bin] += kept;
    }

    /** Counts a jump of a matched control on vectors. */
    public void countJump(boolean mirrored) {
        jumpsFitted++;
        jumpsMirrored += mirrored ? 1 : 0;
    }

    /** Counts a point that was moved onto the box before it was evaluated. */
    public void countClipped() {
        clipped++;
    }

    OppositeCounts opposites() {
        return new OppositeCounts(oppositesTried, oppositesKept);
    }

    @Nullable
    Long clipped() {
        return clipped == 0 ? null : clipped;
    }

    @Nullable
    Boolean mirrored() {
        return jumpsFitted == 0 ? null : 2 * jumpsMirrored > jumpsFitted;
    }
}
