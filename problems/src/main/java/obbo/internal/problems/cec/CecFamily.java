package obbo.internal.problems.cec;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import obbo.api.problem.BestKnown;
import obbo.internal.problems.family.BenchmarkSeries;
import obbo.internal.problems.family.BuiltInFamily;
import obbo.internal.problems.family.Suite;

/** The functions and suites of the CEC competitions, by name. */
public final class CecFamily implements BuiltInFamily<CecProblem, double[]> {
    public static final CecFamily INSTANCE = new CecFamily();

    private static final List<CecSeries> YEARS =
            Arrays.stream(CecSuite.values()).map(CecSeries::new).toList();

    private CecFamily() {}

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public List<BenchmarkSeries> benchmarks() {
        return List.copyOf(YEARS);
    }

    @Override
    public List<Suite> suites() {
        return YEARS.stream().map(CecSeries::suite).toList();
    }

    @Override
    public Optional<BestKnown> bestKnown(CecProblem problem) {
        CecFunction function = problem.data().function();
        return Optional.of(new BestKnown(
                function.definition().bias(), true, function.suite().title()));
    }

    @Override
    public Map<String, String> dataFiles(CecProblem problem) {
        return problem.data().files();
    }
}
