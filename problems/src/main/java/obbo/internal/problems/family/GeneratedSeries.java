package obbo.internal.problems.family;

import obbo.api.problem.BestKnown;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;
import org.jspecify.annotations.Nullable;

/**
 * Instances that are made from a number in their name.
 *
 * @param pattern the name, with N or K for the number
 * @param bestKnown the value that all of them share, if there is one
 */
public record GeneratedSeries(String pattern, @Nullable BestKnown bestKnown, Generator generator) {
    /** Makes the instance with a number. */
    public interface Generator {
        Parsed generate(long number, Input input);
    }

    public String name(long number) {
        return pattern.replace("N", Long.toString(number)).replace("K", Long.toString(number));
    }
}
