package obbo.internal.problems.family;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import obbo.api.problem.BestKnown;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;
import org.jspecify.annotations.Nullable;

/**
 * Instances that are made from one number in their name.
 *
 * @param shared the best known value that all of them have, if there is one
 */
public record GeneratedSeries(
        NamePattern pattern,
        boolean comesFirst,
        String summary,
        @Nullable BestKnown shared,
        Generator generator) implements BenchmarkSeries {
    /** Makes the instance with a number. */
    public interface Generator {
        Parsed generate(long number, Input input);
    }

    /** Makes a series of obbo 1.0 that has no best known value. */
    public GeneratedSeries(String pattern, Generator generator) {
        this(new NamePattern(pattern), true, "", null, generator);
    }

    @Override
    public Optional<BestKnown> bestKnown() {
        return Optional.ofNullable(shared);
    }

    @Override
    public Parsed generate(long[] numbers, Input input, Supplier<List<Path>> files) {
        return generator.generate(numbers[0], input);
    }
}
