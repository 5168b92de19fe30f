package obbo.internal.problems.family;

import java.util.List;
import obbo.internal.problems.text.Input;

/**
 * Names that each stand for a list of instances, such as {@code bbob-d20}.
 *
 * @param summary says in a few words what the members are
 */
public record Suite(NamePattern pattern, String summary, Members members) {
    /** Names the members of the suite with some numbers, or refuses the numbers. */
    public interface Members {
        List<String> of(long[] numbers, Input input);
    }
}
