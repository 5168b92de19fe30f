package obbo.internal.problems.family;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** The part that most solution files share: a number a line. */
public final class PlainSolutions {
    private PlainSolutions() {}

    /**
     * Returns a line for each number, counted from 1 as users do.
     *
     * @param item gives the item that a line is about, whose name then follows a {@code #}
     * @param names the user's names for the items, or none
     */
    public static String lines(int[] numbers, IntUnaryOperator item, List<String> names) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < numbers.length; i++) {
            text.append(numbers[i] + 1)
                    .append(names.isEmpty() ? "" : " # " + names.get(item.applyAsInt(i)))
                    .append('\n');
        }
        return text.toString();
    }
}
