package obbo.internal.search.run;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A solution of either type as a value: an order of items counted from 0, or a vector. */
public record Solution(int @Nullable [] order, double @Nullable [] vector) {
    static Solution of(Object array) {
        return array instanceof int[] order ? new Solution(order, null) : new Solution(null, (double[]) array);
    }

    /** Returns whichever array there is. */
    public Object array() {
        return order != null ? order : Objects.requireNonNull(vector);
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
