package obbo.internal.search.localsearch.coloring;

import obbo.api.search.Run;
import org.jspecify.annotations.Nullable;

/** Two searches in turns, of which the second gets a multiple of the first's evaluations. */
final class TakingTurns implements Attempt {
    private final Run<?> run;
    private final Attempt first;
    private final Attempt second;
    private final int multiple;
    private long credit;

    TakingTurns(Run<?> run, Attempt first, Attempt second, int multiple) {
        this.run = run;
        this.first = first;
        this.second = second;
        this.multiple = multiple;
    }

    @Override
    public int @Nullable [] advance() {
        long before = run.evaluations();
        boolean secondsTurn = credit > 0;
        int[] colors = (secondsTurn ? second : first).advance();
        credit += (run.evaluations() - before) * (secondsTurn ? -1 : multiple);
        return colors;
    }
}
