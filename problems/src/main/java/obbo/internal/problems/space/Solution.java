package obbo.internal.problems.space;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import obbo.internal.problems.family.PlainSolutions;
import obbo.internal.problems.util.Numbers;
import org.jspecify.annotations.Nullable;

/** A solution of either type as a value: an order of items counted from 0, or a vector. */
public record Solution(int @Nullable [] order, double @Nullable [] vector) {
    public static Solution of(Object array) {
        return array instanceof int[] order ? new Solution(order, null) : new Solution(null, (double[]) array);
    }

    /** Returns whichever array there is. */
    public Object array() {
        return order != null ? order : Objects.requireNonNull(vector);
    }

    /** Returns a file with a number a line, for which no problem is needed. Items count from 1 there. */
    public String text() {
        return order != null
                ? PlainSolutions.lines(order, i -> order[i], List.of())
                : Arrays.stream(Objects.requireNonNull(vector))
                        .mapToObj(Numbers::exact)
                        .collect(Collectors.joining("\n", "", "\n"));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Solution solution
                && Arrays.equals(order, solution.order)
                && Arrays.equals(vector, solution.vector);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(order) + Arrays.hashCode(vector);
    }
}
