package obbo.internal.problems.continuous;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import obbo.api.problem.BestKnown;
import obbo.internal.problems.family.BenchmarkSeries;
import obbo.internal.problems.family.NamePattern;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;

/** The names of a test function that obbo 1.0 did not have. */
record ClassicSeries(TestFunction function, NamePattern pattern) implements BenchmarkSeries {
    ClassicSeries(TestFunction function) {
        this(function, new NamePattern(function.label() + "-N"));
    }

    @Override
    public String summary() {
        return function.leastValue(1) == 0
                ? TestFunctionFamily.ZERO.source()
                : "the optimum is N times " + Numbers.exact(function.leastValue(1));
    }

    @Override
    public Optional<BestKnown> bestKnown() {
        return function.leastValue(1) == 0 ? Optional.of(TestFunctionFamily.ZERO) : Optional.empty();
    }

    @Override
    public Parsed generate(long[] numbers, Input input, Supplier<List<Path>> files) {
        return ShiftedFunction.generate(function, numbers[0], input);
    }
}
