package obbo.internal.experiment.plan;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The numbers of runs at which {@code runs: auto} judges a grid: 10, 20, 40 and so on, and last the most that it may make.
 * They are fixed beforehand, which is what lets the intervals allow for them.
 */
public record Looks(int most) {
    private static final int FIRST = 10;

    public int first() {
        return Math.min(FIRST, most);
    }

    /** Returns the look after one. After the last comes the last again. */
    public int after(int look) {
        return Math.min(2 * look, most);
    }

    public List<Integer> all() {
        return IntStream.concat(IntStream.iterate(FIRST, look -> look < most, this::after), IntStream.of(most))
                .boxed()
                .toList();
    }

    /** Returns the largest look that so many runs cover, or 0. */
    public int within(int runs) {
        return all().stream().filter(look -> look <= runs).reduce(0, Math::max);
    }
}
